//! Lets a link message, a beacon or the stored settings gain a field, with no new version.
//!
//! Postcard writes fields in order with no names, and its readers ignore bytes that are left over. So an
//! older reader passes over a field that is added at the very end. For a newer reader to get on without
//! it, make the field an `Option`, and mark it:
//!
//! ```text
//! #[serde(default, deserialize_with = "crate::added_field::if_present")]
//! ```
//!
//! This works only where nothing follows. A struct that is in a list, or amid other fields, cannot grow.

use serde::de::Error;
use serde::{Deserialize, Deserializer};

/// Reads an `Option` that is `None` if the bytes end before it. One that is begun must be whole.
pub(crate) fn if_present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    /// Reading this never fails, so an error of the `Option` around it is about that alone.
    struct Attempt<T>(Option<T>);

    impl<'de, T: Deserialize<'de>> Deserialize<'de> for Attempt<T> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Ok(Self(T::deserialize(deserializer).ok()))
        }
    }

    match Option::deserialize(deserializer) {
        Ok(Some(Attempt(None))) => Err(D::Error::custom("an added field is damaged")),
        Ok(Some(Attempt(value))) => Ok(value),
        Ok(None) | Err(_) => Ok(None),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Deserialize)]
    struct TwiceGrown {
        first: u8,
        #[serde(deserialize_with = "if_present")]
        second: Option<[u8; 2]>,
        #[serde(deserialize_with = "if_present")]
        third: Option<u8>,
    }

    #[test]
    fn a_message_of_any_release_is_read_as_far_as_it_goes() {
        for (bytes, expected) in [
            (&[7][..], Some((7, None, None))),
            (&[7, 1, 8, 9], Some((7, Some([8, 9]), None))),
            (&[7, 0, 1, 5], Some((7, None, Some(5)))),
            (&[7, 1, 8, 9, 1, 5, 1, 99], Some((7, Some([8, 9]), Some(5)))),
            (&[7, 1, 8], None),
            (&[], None),
        ] {
            let read = postcard::from_bytes::<TwiceGrown>(bytes).ok();
            assert_eq!(read.map(|it| (it.first, it.second, it.third)), expected, "{bytes:?}");
        }
    }
}

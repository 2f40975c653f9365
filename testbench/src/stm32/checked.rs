//! How a peripheral refuses what the chip would not do, or what the model does not know.

/// The result of an access, or what is wrong with it.
pub(super) type Checked<T = ()> = Result<T, String>;

pub(super) fn require(is_right: bool, problem: &str) -> Checked {
    if is_right { Ok(()) } else { Err(problem.into()) }
}

pub(super) fn unknown<T>() -> Checked<T> {
    Err("an unknown register".into())
}

//! A rig's `host`: a name or an IP address, and a port.

use std::fmt;
use std::net::{IpAddr, Ipv6Addr, SocketAddr};

use anyhow::{Context, Result, bail, ensure};

/// RFC 1035, section 2.3.4.
const MAX_NAME_BYTES: usize = 253;
const MAX_LABEL_BYTES: usize = 63;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Host {
    Address(SocketAddr),
    /// In lower case, with the port.
    Name(String, u16),
}

impl Host {
    /// Judges by the spelling alone, and asks no name server.
    pub fn parse(text: &str, default_port: u16) -> Result<Self> {
        let text = text.trim();
        ensure!(!text.contains('/'), "give only the name or IP address, with no `http://` or `/`");
        let (name, port) = match text.rsplit_once(':') {
            Some((name, port)) if ipv6(text).is_none() => {
                let number = port.parse().ok().filter(|&number| number != 0);
                (name, number.with_context(|| format!("a port is 1 to 65535, not `{port}`"))?)
            }
            _ => (text, default_port),
        };
        match ipv6(name).map(IpAddr::V6).or_else(|| name.parse().ok()) {
            Some(ip) => Ok(Self::Address(SocketAddr::new(unicast(ip)?, port))),
            None => check_name(name).map(|()| Self::Name(name.to_lowercase(), port)),
        }
    }
}

fn ipv6(text: &str) -> Option<Ipv6Addr> {
    text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(text).parse().ok()
}

/// Refuses an address that is not that of one machine.
pub(super) fn unicast(ip: IpAddr) -> Result<IpAddr> {
    let ip = ip.to_canonical();
    let is_broadcast = matches!(ip, IpAddr::V4(ip) if ip.is_broadcast());
    ensure!(
        !(is_broadcast || ip.is_multicast() || ip.is_unspecified()),
        "{ip} is not one controller's own address, and there is no multicast or broadcast"
    );
    Ok(ip)
}

fn check_name(name: &str) -> Result<()> {
    ensure!(!name.is_empty(), "there is no name or IP address in it");
    if let Some(odd) = name.chars().find(|&c| !c.is_ascii_alphanumeric() && !"-_.".contains(c)) {
        bail!("a name has letters, digits, hyphens and dots, and this has {odd:?}");
    }
    let mut labels = name.strip_suffix('.').unwrap_or(name).split('.');
    let is_sound = |label: &str| {
        (1..=MAX_LABEL_BYTES).contains(&label.len()) && label.trim_matches('-') == label
    };
    ensure!(
        name.len() <= MAX_NAME_BYTES && labels.clone().all(is_sound),
        "each part of a name has 1 to {MAX_LABEL_BYTES} characters, with no hyphen at its ends"
    );
    // The system would read 192.168.1 as 192.168.0.1, and 010 as 8, and send to a stranger.
    ensure!(
        !labels.next_back().is_some_and(|last| last.bytes().all(|byte| byte.is_ascii_digit())),
        "an IP address is four numbers from 0 to 255, with no leading zeros"
    );
    Ok(())
}

impl fmt::Display for Host {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Address(address) => address.fmt(f),
            Self::Name(name, port) => write!(f, "{name}:{port}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_port_may_be_left_out() {
        for (text, expected) in [
            ("127.0.0.1", "127.0.0.1:4048"),
            (" 127.0.0.1:99 ", "127.0.0.1:99"),
            ("::1", "[::1]:4048"),
            ("[::1]", "[::1]:4048"),
            ("[::1]:99", "[::1]:99"),
            ("WLED-1.local", "wled-1.local:4048"),
            ("porch.:99", "porch.:99"),
        ] {
            assert_eq!(Host::parse(text, 4_048).unwrap().to_string(), expected);
        }
    }

    #[test]
    fn what_is_not_one_machine_is_refused_with_the_cause() {
        for (text, cause) in [
            ("", "no name"),
            (":4048", "no name"),
            ("http://wled.local/", "no `http://`"),
            ("wled:", "a port is"),
            ("wled:0", "a port is"),
            ("wled:65536", "not `65536`"),
            ("my wled", "this has ' '"),
            ("wled..local", "each part"),
            ("-wled", "each part"),
            ("127.0.1", "four numbers"),
            ("127.0.0.256", "four numbers"),
            ("127.0.0.010", "four numbers"),
            ("0.0.0.0", "own address"),
            ("239.255.0.1", "no multicast"),
            ("::ffff:255.255.255.255", "or broadcast"),
        ] {
            let error = Host::parse(text, 4_048).unwrap_err().to_string();
            assert!(error.contains(cause), "{text}: {error}");
        }
    }
}

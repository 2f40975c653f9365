//! From the hosts that a rig names to the controllers at their addresses.

use std::collections::BTreeMap;
use std::io;
use std::net::{IpAddr, SocketAddr};

use anyhow::Context;

use super::feed::{Feed, UdpProtocol};
use super::host::{Host, unicast};
use super::output::NetworkOutput;
use crate::report::Report;

/// One address, and all that it is sent in one protocol.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Endpoint {
    /// As the rig calls it, with the port.
    pub host: String,
    /// Where to send to. It is always a single machine's.
    pub address: SocketAddr,
    /// That of all its feeds.
    pub protocol: UdpProtocol,
    /// Each with its output's index in the rig. There is at least one.
    pub feeds: Vec<(usize, Feed)>,
}

/// Finds the addresses of a rig's hosts. It looks each name up only once, since that can take seconds
/// and every save loads the rig again.
pub struct AddressBook {
    look_up: Box<LookUp>,
    known: BTreeMap<String, IpAddr>,
}

type LookUp = dyn FnMut(&str) -> io::Result<Vec<IpAddr>> + Send;

impl AddressBook {
    /// `look_up` asks the system for a name's addresses.
    pub fn new(look_up: impl FnMut(&str) -> io::Result<Vec<IpAddr>> + Send + 'static) -> Self {
        Self { look_up: Box::new(look_up), known: BTreeMap::new() }
    }

    /// Gathers all of a rig's outputs by address and protocol. It fails if a host cannot be found, or
    /// if two outputs overlap on one.
    pub fn endpoints(&mut self, outputs: &[NetworkOutput]) -> Result<Vec<Endpoint>, Report> {
        let mut endpoints: Vec<Endpoint> = Vec::new();
        for (index, output @ NetworkOutput { host, feed, .. }) in outputs.iter().enumerate() {
            let address = self.address(host).map_err(|error| {
                output
                    .fault(format!("cannot find the host {host}: {error:#}"))
                    .hint("check its spelling and that it is switched on, or give its IP address")
            })?;
            let is_same =
                |other: &&mut Endpoint| (other.address, other.protocol) == (address, feed.protocol);
            match endpoints.iter_mut().find(is_same) {
                Some(Endpoint { feeds, .. }) => {
                    // Two names may have turned out to be one machine.
                    output.check_apart(feeds.iter().map(|(index, feed)| (*index, feed)))?;
                    feeds.push((index, *feed));
                }
                None => endpoints.push(Endpoint {
                    host: host.to_string(),
                    address,
                    protocol: feed.protocol,
                    feeds: vec![(index, *feed)],
                }),
            }
        }
        Ok(endpoints)
    }

    fn address(&mut self, host: &Host) -> anyhow::Result<SocketAddr> {
        let (name, port) = match host {
            Host::Address(address) => return Ok(*address),
            Host::Name(name, port) => (name, *port),
        };
        if !self.known.contains_key(name) {
            // Many controllers have an IPv6 address, and few take pixels on it.
            let best = (self.look_up)(name)?.into_iter().min_by_key(IpAddr::is_ipv6);
            self.known.insert(name.clone(), unicast(best.context("it has no address")?)?);
        }
        Ok(SocketAddr::new(self.known[name], port))
    }
}

#[cfg(test)]
mod tests {
    use std::net::{Ipv4Addr, Ipv6Addr};

    use super::*;

    fn book() -> AddressBook {
        let look_up = |name: &str| match name {
            "porch" => Ok(vec![Ipv6Addr::LOCALHOST.into(), Ipv4Addr::LOCALHOST.into()]),
            "blocked" => Ok(vec![Ipv4Addr::UNSPECIFIED.into()]),
            _ => Err(io::Error::other("no such name")),
        };
        AddressBook::new(look_up)
    }

    /// Two universes.
    fn output(host: &str, first_slot: u32) -> NetworkOutput {
        let feed = Feed {
            protocol: UdpProtocol::Sacn,
            first_slot,
            channels: 600,
            slot_channels: 510,
            has_white: false,
            is_synced: true,
        };
        NetworkOutput { host: Host::parse(host, 5_568).unwrap(), feed, place: None }
    }

    fn refusal(outputs: &[NetworkOutput]) -> String {
        book().endpoints(outputs).unwrap_err().message
    }

    #[test]
    fn a_name_and_its_ipv4_address_are_one_controller() {
        let found = book().endpoints(&[output("porch", 1), output("127.0.0.1", 3)]).unwrap();
        assert_eq!((found.len(), found[0].feeds.len()), (1, 2));
        assert!(refusal(&[output("porch", 1), output("127.0.0.1", 2)]).contains("overlap"));
    }

    #[test]
    fn a_name_that_leads_to_no_controller_is_an_error() {
        assert_eq!(refusal(&[output("prch", 1)]), "cannot find the host prch:5568: no such name");
        assert!(refusal(&[output("blocked", 1)]).contains("0.0.0.0 is not one controller's"));
    }

    #[test]
    fn a_name_is_looked_up_once() {
        let mut book = book();
        let first = book.endpoints(&[output("porch", 1)]).unwrap();
        book.look_up = Box::new(|_| Err(io::Error::other("the name server is down")));
        assert_eq!(book.endpoints(&[output("porch", 1)]).unwrap(), first);
    }
}

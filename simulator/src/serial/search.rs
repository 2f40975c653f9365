//! Finds out which port each of a rig's boards is on. Clients are always in the order of `board_id`.

use pollster::block_on;
use rhainbow_project::{Package, Report};

use super::ports;
use super::stream::{SerialClient, connect};

/// A rig's only board is on `port`, or is the only one there is. Boards whose ids the rig gives are
/// looked for on that port and on all that are listed.
pub fn find_boards(package: &Package, port: Option<&str>) -> Result<Vec<SerialClient>, Report> {
    let (ids, count) = (package.unique_ids(), package.bundles().len());
    if count == 1 && (ids.is_empty() || port.is_some()) {
        return Ok(vec![connect(port)?]);
    }
    search(ids, count, port.map(String::from).as_slice())
}

/// Opens the ports that [`port_names`] gave. Ports change places when boards are plugged in anew, so
/// if `ids` are given and the boards are not where they were, they are looked for again.
pub fn reopen_boards(ports: &[String], ids: &[u64]) -> Result<Vec<SerialClient>, Report> {
    let mut clients: Result<Vec<_>, _> = ports.iter().map(|port| connect(Some(port))).collect();
    let is_in_place = |clients: &mut Vec<_>| unique_ids(clients).is_ok_and(|found| found == ids);
    if ids.is_empty() || clients.as_mut().is_ok_and(is_in_place) {
        return clients;
    }
    // The search needs the ports to be free.
    drop(clients);
    search(ids, ports.len(), ports)
}

pub fn unique_ids(clients: &mut [SerialClient]) -> Result<Vec<u64>, Report> {
    clients.iter_mut().map(unique_id).collect()
}

pub fn port_names(clients: &[SerialClient]) -> Vec<String> {
    clients.iter().map(|client| client.name().into()).collect()
}

fn unique_id(client: &mut SerialClient) -> Result<u64, Report> {
    Ok(block_on(client.identity())?.unique_id)
}

/// Looks for a rig's `count` boards on all listed ports, and on `also`.
fn search(ids: &[u64], count: usize, also: &[String]) -> Result<Vec<SerialClient>, Report> {
    let mut names = ports::list();
    names.extend(also.iter().filter(|port| !names.contains(port)).cloned().collect::<Vec<_>>());
    let (mut found, mut notes) = (Vec::new(), Vec::new());
    for name in names {
        match connect(Some(&name)).and_then(|mut client| Ok((unique_id(&mut client)?, client))) {
            Ok((id, client)) => {
                notes.push(format!("{name} is {id:016x}"));
                found.push((id, client));
            }
            Err(report) => notes.push(report.message),
        }
    }
    let seen = if notes.is_empty() { "no board was found".into() } else { notes.join("\n") };
    if ids.is_empty() {
        let message = format!("the rig has {count} boards, and does not say which is which");
        return Err(Report::error(message).hint(format!(
            "under [sync], list their ids from board 0 on: unique_ids = [\"…\", \"…\"]\n{seen}"
        )));
    }

    let (mut clients, mut missing) = (Vec::new(), Vec::new());
    for (board_id, wanted) in ids.iter().enumerate() {
        match found.iter().position(|(id, _)| id == wanted) {
            Some(at) => clients.push(found.swap_remove(at).1),
            None => missing.push(format!("board {board_id} ({wanted:016x})")),
        }
    }
    if !missing.is_empty() {
        let (verb, names) = (if missing.len() == 1 { "is" } else { "are" }, missing.join(", "));
        let report = Report::error(format!("{names} {verb} missing, so nothing was changed"));
        return Err(
            report.hint(format!("see to the cables, and to `unique_ids` in the rig\n{seen}"))
        );
    }
    Ok(clients)
}

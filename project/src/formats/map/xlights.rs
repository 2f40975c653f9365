//! xLights' custom models: for each cell of each layer, its node.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};
use rhainbow_engine::rig::Layout;
use roxmltree::{Document, Node, ParsingOptions};

use super::geometry::{Wishes, checked_led, checked_size, on_grid};

/// Column, row and layer.
type Cell = [i64; 3];

pub fn parse(text: &str, wishes: &Wishes) -> Result<Layout> {
    // The parser recurses into elements, so the limit on their number also bounds its stack.
    let options = ParsingOptions { nodes_limit: 4_000, ..Default::default() };
    let document = Document::parse_with_options(text, options).context("it is not valid XML")?;
    let model = custom_model(document.root_element())?;
    let number = |names: [&str; 2]| {
        let text = names.into_iter().find_map(|name| model.attribute(name)).unwrap_or("1");
        text.trim()
            .parse::<i64>()
            .with_context(|| format!("its {} is \"{text}\", not a whole number", names[0]))
    };
    let claimed = [
        number(["CustomWidth", "parm1"])?,
        number(["CustomHeight", "parm2"])?,
        number(["Depth"; 2])?,
    ];
    checked_size(claimed[0], claimed[1])?;

    let mut cells_by_node: BTreeMap<i64, Vec<Cell>> = BTreeMap::new();
    let mut add = |node, cell| cells_by_node.entry(node).or_default().push(cell);
    match model.attribute("CustomModelCompressed").filter(|list| !list.trim().is_empty()) {
        Some(list) => read_compressed(list, &mut add)?,
        None => read_grid(model.attribute("CustomModel").unwrap_or_default(), &mut add)?,
    }
    cells_by_node.remove(&0);
    ensure!(!cells_by_node.is_empty(), "its model has no nodes");

    let reach = [0, 1, 2].map(|axis| {
        cells_by_node
            .values()
            .flatten()
            .map(|cell| cell[axis].saturating_add(1))
            .fold(claimed[axis], i64::max)
    });
    let own_size = checked_size(reach[0], reach[1])?;
    let size = checked_size(
        wishes.width.unwrap_or(own_size.width).into(),
        wishes.height.unwrap_or(own_size.height).into(),
    )?;
    // A node that fills several cells is one LED, so it is put in the middle one.
    let led = |(node, cells): (i64, Vec<Cell>)| {
        let mean = [0, 1, 2].map(|axis| {
            cells.iter().map(|cell| cell[axis] as f64).sum::<f64>() / cells.len() as f64
        });
        let distance =
            |cell: &Cell| (0..3).map(|axis| (cell[axis] as f64 - mean[axis]).powi(2)).sum::<f64>();
        let cell =
            cells.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(&cells[0]);
        Ok((
            checked_led(node - 1)?,
            [0, 1, 2].map(|axis| (cell[axis] as f32 + 0.5) / reach[axis] as f32),
        ))
    };
    let leds: Vec<_> = cells_by_node.into_iter().map(led).collect::<Result<_>>()?;
    Ok(on_grid(size, leds.into_iter(), reach.map(|cells| cells as f32)))
}

fn custom_model<'a>(root: Node<'a, 'a>) -> Result<Node<'a, 'a>> {
    let is_custom = |node: &Node| {
        node.has_tag_name("custommodel") || node.attribute("DisplayAs") == Some("Custom")
    };
    let models: Vec<_> = if root.has_tag_name("models") {
        root.children().filter(Node::is_element).collect()
    } else {
        vec![root]
    };
    match models.iter().copied().filter(is_custom).collect::<Vec<_>>()[..] {
        [model] => Ok(model),
        [] => {
            let kind = models.first().map_or("empty", |model| {
                model.attribute("DisplayAs").unwrap_or(model.tag_name().name())
            });
            bail!(
                "it is an xLights model of the kind \"{kind}\", and only custom models can be read; export it as a custom model"
            )
        }
        _ => bail!("it holds several xLights models; export just one"),
    }
}

fn whole(text: &str) -> Result<i64> {
    text.trim()
        .parse::<u32>()
        .map(i64::from)
        .with_context(|| format!("its model has \"{text}\" where a number belongs"))
}

/// `node,row,col[,layer];…`
fn read_compressed(list: &str, add: &mut dyn FnMut(i64, Cell)) -> Result<()> {
    for entry in list.split(';').filter(|entry| !entry.trim().is_empty()) {
        match entry.split(',').map(whole).collect::<Result<Vec<_>>>()?[..] {
            [node, row, col] => add(node, [col, row, 0]),
            [node, row, col, layer] => add(node, [col, row, layer]),
            _ => bail!("its model has \"{entry}\" where node,row,column belongs"),
        }
    }
    Ok(())
}

/// `,` is between columns, `;` between rows, and `|` between layers.
fn read_grid(grid: &str, add: &mut dyn FnMut(i64, Cell)) -> Result<()> {
    for (layer, rows) in (0..).zip(grid.split('|')) {
        for (row, cells) in (0..).zip(rows.split(';')) {
            for (col, node) in
                (0..).zip(cells.split(',')).filter(|(_, node)| !node.trim().is_empty())
            {
                add(whole(node)?, [col, row, layer]);
            }
        }
    }
    Ok(())
}

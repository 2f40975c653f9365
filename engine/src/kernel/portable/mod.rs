//! Runs tapes on any processor.

mod batch;
mod scalar;

use batch::Batches;
use scalar::Scalar;

use super::action::Actor;
use super::graph::{Graph, Id, Style};
use super::lower::Source;
use super::parts::Outcome;
use super::program::Line;
use super::tape::Stages;
use super::thumb::estimate::Estimate;
use super::word::Frame;
use crate::raster::Raster;

pub(super) enum Code {
    Batches(Batches),
    /// With what its instructions would cost, if a board's frame rate is being foretold.
    Scalar(Scalar, Option<Estimate>),
}

impl Code {
    pub fn style(source: &Source) -> Style {
        match source.estimate_for {
            Some(processor) => Style::scalar(processor),
            None if source.is_pixel => Style::Batch,
            None => Style::Scalar { spells_out_formulas: false },
        }
    }

    pub fn new(graph: &Graph, stages: Stages<Id>, source: &Source, columns: usize) -> Option<Self> {
        if graph.style == Style::Batch {
            return Batches::new(graph, stages, source.register_bytes).map(Self::Batches);
        }
        let estimate = match source.estimate_for {
            Some(processor) => Some(Estimate::new(graph, &stages, source, columns, processor)?),
            None => None,
        };
        Some(Self::Scalar(Scalar::new(graph, stages), estimate))
    }

    pub fn run(&mut self, frame: &Frame, max_steps: u32, actor: &mut Actor) -> bool {
        match self {
            Self::Scalar(scalar, _) => scalar.run(frame, max_steps, actor),
            Self::Batches(_) => false,
        }
    }

    pub fn shade(
        &mut self,
        raster: &mut Raster,
        frame: &Frame,
        max_steps: u32,
        actor: &mut Actor,
    ) -> Outcome {
        match self {
            Self::Scalar(scalar, _) => scalar.shade(raster, frame, max_steps, actor),
            Self::Batches(batches) => {
                batches.shade(raster, (frame, actor.columns), max_steps, actor.host)
            }
        }
    }

    /// What the last frame would have taken on the board, in cycles, and for which line.
    pub fn for_each_cost(&self, raster: &Raster, each: &mut dyn FnMut(Option<Line>, f32)) {
        if let Self::Scalar(scalar, Some(estimate)) = self {
            estimate.for_each_cost(&scalar.counts, raster, each);
        }
    }
}

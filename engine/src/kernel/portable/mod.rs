//! Runs tapes on any processor.

mod batch;
mod scalar;

use batch::Batches;
use scalar::Scalar;

use super::bands::Outcome;
use super::effect::Performer;
use super::graph::{Graph, Id, LaneModel};
use super::program::Line;
use super::request::CompileRequest;
use super::tape::Stages;
use super::thumb::estimate::Estimate;
use super::word::FrameInputs;
use crate::raster::Raster;

pub(super) enum Code {
    Batches(Batches),
    /// The estimate is there if a board's frame rate is being forecast.
    Scalar(Scalar, Option<Estimate>),
}

impl Code {
    pub fn lane_model(request: &CompileRequest) -> LaneModel {
        match request.estimate_for {
            Some(processor) => LaneModel::scalar(processor),
            None if request.is_pixel => LaneModel::Batch,
            None => LaneModel::Scalar { spells_out_formulas: false },
        }
    }

    pub fn new(
        graph: &Graph,
        stages: Stages<Id>,
        request: &CompileRequest,
        columns: usize,
    ) -> Option<Self> {
        if graph.lane_model == LaneModel::Batch {
            return Batches::new(graph, stages, request.register_bytes).map(Self::Batches);
        }
        let estimate = match request.estimate_for {
            Some(processor) => Some(Estimate::new(graph, &stages, request, columns, processor)?),
            None => None,
        };
        Some(Self::Scalar(Scalar::new(graph, stages), estimate))
    }

    pub fn run(&mut self, frame: &FrameInputs, max_steps: u32, performer: &mut Performer) -> bool {
        match self {
            Self::Scalar(scalar, _) => scalar.run(frame, max_steps, performer),
            Self::Batches(_) => false,
        }
    }

    pub fn shade(
        &mut self,
        raster: &mut Raster,
        frame: &FrameInputs,
        max_steps: u32,
        performer: &mut Performer,
    ) -> Outcome {
        match self {
            Self::Scalar(scalar, _) => scalar.shade(raster, frame, max_steps, performer),
            Self::Batches(batches) => {
                batches.shade(raster, (frame, performer.columns), max_steps, performer.environment)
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

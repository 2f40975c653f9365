//! A hook's compiled code, kept in step with the types of the script's state.

use core::mem;

use rhai::Dynamic;

use super::builtins;
use super::context::Context;
use super::guard::{MAX_CALL_DEPTH, MAX_HOOK_STEPS, MAX_PIXEL_STEPS};
use super::hook::Hook;
use super::interpreter::Runtime;
use crate::kernel::program::Line;
use crate::kernel::{
    BindError, CompileRequest, Declined, DrawBuiltin, Environment, Kernel, Outcome, Processor,
    ScriptValues,
};
use crate::raster::{Raster, Size};

/// A hook that keeps being compiled again, or keeps handing over, is slower than the interpreter
/// alone. So each compilation adds this many frames to a debt, and each frame pays one off.
const FRAMES_PER_COMPILATION: u32 = 8;

/// The debt above which `update` or `draw` is left to the interpreter for good.
const MAX_DEBT_FRAMES: u32 = 12 * FRAMES_PER_COMPILATION;

/// The cycles that a Cortex-M33 takes to reach the code of a hook.
const HOOK_CYCLES: f32 = 1_000.0;

pub(super) struct Compiled {
    function: usize,
    hook: Hook,
    estimate_for: Option<Processor>,
    /// `None` until the first frame, which settles the types.
    kernel: Option<Kernel>,
    /// See [`FRAMES_PER_COMPILATION`].
    debt_frames: u32,
    /// Why the hook is no longer compiled, once its debt has grown too large.
    given_up: Option<Declined>,
}

impl Compiled {
    pub fn new(function: usize, hook: Hook, estimate_for: Option<Processor>) -> Self {
        Self { function, hook, estimate_for, kernel: None, debt_frames: 0, given_up: None }
    }

    pub fn has_been_tried(&self) -> bool {
        self.kernel.is_some() || self.given_up.is_some()
    }

    pub fn declined(&self) -> Option<&Declined> {
        self.given_up.as_ref().or(self.kernel.as_ref().and_then(Kernel::declined))
    }

    pub fn shade(&mut self, runtime: &Runtime, this: &Dynamic) -> Outcome {
        let Some(kernel) = self.bind(runtime, this) else { return Outcome::InterpretFrom(0) };
        // The raster is taken out of the context, so that the kernel can write to it while it
        // borrows the rest.
        let mut context = runtime.context.borrow_mut();
        let mut raster = mem::replace(&mut context.raster, Raster::new(Size::zero()));
        let outcome = kernel.shade(&mut raster, context.frame(), MAX_PIXEL_STEPS, runtime);
        context.raster = raster;
        self.count(&mut context, runtime);
        outcome
    }

    /// Runs `update` or `draw`. False if the interpreter has to.
    pub fn run(&mut self, runtime: &Runtime, this: &mut Dynamic) -> bool {
        if self.debt_frames > MAX_DEBT_FRAMES {
            if let Some(kernel) = self.kernel.take() {
                let site = runtime.program.functions[self.function].site;
                let reason =
                    "it keeps changing the types or strings on `this`, or nearing a limit".into();
                self.given_up = kernel.declined().cloned().or(Some(Declined { site, reason }));
            }
            return false;
        }
        self.debt_frames = self.debt_frames.saturating_sub(1);
        let Some(kernel) = self.bind(runtime, this) else { return false };
        // The last frame is taken out of the context, so that the kernel can read it while
        // built-ins change the rest.
        let previous = runtime.context.borrow_mut().previous.take();
        let frame = runtime.context.borrow().frame_over(previous.as_ref());
        let is_done = kernel.run(this, frame, MAX_HOOK_STEPS, runtime);

        let mut context = runtime.context.borrow_mut();
        context.previous = previous;
        if is_done {
            context.draw_log.clear();
            self.count(&mut context, runtime);
        } else {
            context.draw_log.begin_replay();
            runtime.guard.grant_time_to_find_loop();
            self.debt_frames += 2;
        }
        is_done
    }

    /// Adds the run that has just ended to the frame's cost, if that is being estimated.
    fn count(&self, context: &mut Context, runtime: &Runtime) {
        let Some(kernel) = &self.kernel else { return };
        context.tally(|tally, context| {
            tally.line = runtime.program.functions[self.function].site.into();
            tally.add_firmware(HOOK_CYCLES + kernel.copying_cycles());
            kernel.for_each_cost(&context.raster, &mut |line, cycles| {
                tally.add(line.unwrap_or_default(), cycles, self.hook == Hook::Pixel)
            });
        });
    }

    /// Copies this frame's state into the kernel, after compiling if there is none or a type has
    /// changed. `None` if the hook has to be interpreted.
    fn bind(&mut self, runtime: &Runtime, this: &Dynamic) -> Option<&mut Kernel> {
        let constants = runtime.constants.borrow();
        let state = ScriptValues { this, constants: &constants };
        let mut bound =
            self.kernel.as_mut().map_or(Err(BindError::Type), |kernel| kernel.bind(state, runtime));
        if bound == Err(BindError::Type) {
            let kernel = self.compile(runtime, state);
            self.debt_frames = self.debt_frames.saturating_add(FRAMES_PER_COMPILATION);
            bound = self.kernel.insert(kernel).bind(state, runtime);
        }
        self.kernel.as_mut().filter(|kernel| bound.is_ok() && kernel.declined().is_none())
    }

    #[inline(never)]
    fn compile(&mut self, runtime: &Runtime, state: ScriptValues) -> Kernel {
        let guard = &*runtime.guard;
        let raster =
            mem::replace(&mut runtime.context.borrow_mut().raster, Raster::new(Size::zero()));
        let request = CompileRequest {
            program: &runtime.program,
            function: self.function,
            is_pixel: self.hook == Hook::Pixel,
            estimate_for: self.estimate_for,
            state,
            raster: &raster,
            max_nodes: guard.limits.kernel_values,
            max_call_depth: MAX_CALL_DEPTH,
            register_bytes: guard.limits.register_bytes,
            keep_going: &|| guard.exceeded().is_none(),
            evaluate: &|name, arguments| {
                builtins::fold(name, arguments, &mut runtime.context.borrow_mut(), guard)
            },
            find_draw_builtin: &|name, arity| {
                let builtin =
                    runtime.builtins.iter().position(|known| known.answers_to(name, arity))?;
                Some(DrawBuiltin {
                    index: builtin,
                    answers: builtins::answers(&runtime.builtins[builtin])?,
                })
            },
        };
        let kernel = Kernel::compile(&request, self.kernel.take());
        runtime.context.borrow_mut().raster = raster;
        kernel
    }
}

impl Environment for Runtime {
    fn keep_going(&self) -> bool {
        !self.guard.is_overdue()
    }

    fn has_room(&self, bytes: usize) -> bool {
        self.guard.has_room(bytes)
    }

    fn call(&self, builtin: usize, arguments: &[Dynamic], line: Line) -> Option<Dynamic> {
        let (builtin, context) = (&self.builtins[builtin], &mut *self.context.borrow_mut());
        if builtins::answers(builtin)? && !context.draw_log.reserve(|bytes| self.has_room(bytes)) {
            return None;
        }
        context.tally(|tally, _| tally.line = line);
        let answer = builtins::call(builtin, arguments, context, &self.guard).ok()?;
        context.draw_log.record(&answer);
        self.keep_going().then_some(answer)
    }

    fn helpers(&self, cells: usize) -> usize {
        let mut helpers = 0;
        self.guard.unmetered(|| helpers = self.guard.platform.helpers(cells));
        helpers
    }

    fn share(&self, helpers: usize, help: &(dyn Fn(usize) -> bool + Sync), own: &mut dyn FnMut()) {
        self.guard.unmetered(|| self.guard.platform.share(helpers, help, own));
    }
}

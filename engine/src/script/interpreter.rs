//! Runs a linked program on Rhai's tree walker. What it does is what a script means.

use alloc::boxed::Box;
use alloc::format;
use alloc::rc::Rc;
use alloc::vec::Vec;
use core::any::TypeId;
use core::cell::{Cell, RefCell};

use rhai::{
    Caches, Dynamic, Engine, EvalAltResult, EvalContext, Expr, Expression, GlobalRuntimeState,
    Scope,
};

use super::builtins::{self, Implementation, describe};
use super::context::Context;
use super::error::{Error, Problem};
use super::guard::{Guard, LimitHit, MAX_CALL_DEPTH, MAX_DATA_DEPTH};
use super::hook::Hook;
use super::link::{INTRINSIC_KEYWORD, Linked};
use super::{explain, library};
use crate::kernel::builtin::Builtin;
use crate::kernel::op_table::Op;
use crate::kernel::program::{Intrinsic, Program, SourcePos};
use crate::kernel::word::FrameInputs;
use crate::kernel::{MAX_ARGUMENTS, int_power};

type Evaluated = Result<Dynamic, Box<EvalAltResult>>;

const MAX_LINES_PER_FRAME: u32 = 100;
const MAX_LINE_BYTES: usize = 1_000;

/// A script's program and state, shared between its `Script` and the callbacks that Rhai holds.
pub(super) struct Runtime {
    pub program: Program,
    pub guard: Rc<Guard>,
    pub context: RefCell<Context>,
    /// The top-level constants. Each is `None` until the top-level code has defined it.
    pub constants: RefCell<Vec<Option<Dynamic>>>,
    pub lines_printed: Cell<u32>,
    pub builtins: Vec<Builtin<Implementation>>,
    depth: Cell<usize>,
    file: Cell<usize>,
    /// The address of the script's own `this`, to tell it from that of a method called on something
    /// else.
    this_address: Cell<usize>,
    published_controls: Cell<usize>,
}

pub(super) struct Interpreter {
    pub runtime: Rc<Runtime>,
    engine: Engine,
    // Kept from call to call, so that Rhai looks up each function once.
    global: GlobalRuntimeState,
    caches: Caches,
    scope: Scope<'static>,
}

impl Interpreter {
    pub fn new(linked: Linked, context: Context, guard: Rc<Guard>) -> Self {
        let mut engine = Engine::new_raw();
        library::register(&mut engine);
        linked.library.iter().for_each(|name| library::make_safe(&mut engine, &guard, name));
        // The guard counts calls itself, so that the compiler can count them the same way.
        engine.set_max_call_levels(usize::MAX);
        let runtime = Rc::new(Runtime {
            program: linked.program,
            guard: Rc::clone(&guard),
            context: RefCell::new(context),
            constants: RefCell::new(alloc::vec![None; linked.constant_count]),
            lines_printed: Cell::new(0),
            builtins: linked.builtins,
            depth: Cell::new(0),
            file: Cell::new(0),
            this_address: Cell::new(0),
            published_controls: Cell::new(0),
        });
        let share = || Rc::clone(&runtime);

        engine.on_progress(move |step| (!guard.allows_step(step)).then_some(Dynamic::UNIT));
        let (for_print, for_debug, for_intrinsics) = (share(), share(), share());
        engine.on_print(move |line| for_print.print(line));
        engine.on_debug(move |line, _, _| for_debug.print(line));
        engine.register_custom_syntax_with_state_raw(
            INTRINSIC_KEYWORD,
            |_, _, _| Ok(None),
            false,
            move |context, inputs, state| for_intrinsics.intrinsic(context, inputs, state),
        );
        for (builtin, is_property) in linked.methods {
            let name = format!("{}{}", if is_property { "get$" } else { "" }, builtin.name);
            let (params, runtime) =
                (&[TypeId::of::<Dynamic>(); MAX_ARGUMENTS][..builtin.arity()], share());
            engine.register_raw_fn(name, params, move |_, arguments| {
                runtime.call(&builtin, arguments.iter().map(|argument| Ok((**argument).clone())))
            });
        }

        let mut global = engine.new_global_runtime_state();
        global.lib.push(linked.shells.into());
        let mut caches = Caches::new();
        caches.push_fn_resolution_cache();
        Self { runtime, engine, global, caches, scope: Scope::new() }
    }

    /// The steps that the last call took.
    pub fn steps(&self) -> u64 {
        self.runtime.guard.steps_taken.get().into()
    }

    /// Calls a function of the program.
    pub fn call(
        &mut self,
        function: usize,
        this: &mut Dynamic,
        arguments: &[f32],
    ) -> Result<Dynamic, Error> {
        let runtime = Rc::clone(&self.runtime);
        let function = &runtime.program.functions[function];
        for (name, &argument) in function.params.iter().zip(arguments) {
            self.scope.push(name.clone(), argument);
        }
        runtime.this_address.set(core::ptr::from_ref(this).addr());
        runtime.publish_controls(this);
        runtime.context.borrow_mut().tally(|tally, _| tally.line = function.site.into());
        let result = self.evaluate(&function.body, function.site, Some(this));
        runtime.context.borrow_mut().tally(|tally, _| {
            tally.add_interpreted(self.steps(), library::take_call_count(&self.engine))
        });
        result.map_err(|error| {
            runtime.explain(*error, &format!("`{}`", function.name), function.site, this)
        })
    }

    pub fn run_top_level(&mut self, file: usize, code: &Expr) -> Result<(), Error> {
        let site = SourcePos { file, position: rhai::Position::NONE };
        let result = self.evaluate(code, site, None);
        result.map(drop).map_err(|error| {
            self.runtime.explain(*error, "the top-level code", site, &Dynamic::UNIT)
        })
    }

    fn evaluate(&mut self, code: &Expr, site: SourcePos, this: Option<&mut Dynamic>) -> Evaluated {
        self.global.num_operations = 0;
        self.runtime.guard.steps_taken.set(0);
        let mut context = EvalContext::new(
            &self.engine,
            &mut self.global,
            &mut self.caches,
            &mut self.scope,
            this,
        );
        let result = self.runtime.enter(&mut context, code, site);
        self.scope.clear();
        result.or_else(|error| match *error {
            EvalAltResult::Return(value, _) => Ok(value),
            _ => Err(error),
        })
    }
}

impl Runtime {
    pub fn error(&self, problem: Problem, site: SourcePos) -> Error {
        problem.at(&self.program.files[site.file], site.position)
    }

    /// Turns Rhai's error, or the guard's stop, into one for the script's author. `subject` names
    /// what was running, and `site` is where that begins.
    pub fn explain(
        &self,
        error: EvalAltResult,
        subject: &str,
        site: SourcePos,
        this: &Dynamic,
    ) -> Error {
        let (problem, site) = match self.guard.report(subject) {
            Some((problem, stopped_at)) => (problem, stopped_at.unwrap_or(site)),
            None => explain::runtime(error, site, &self.program, this),
        };
        self.error(problem, site)
    }

    /// Runs the body of a function, or a file's top level.
    fn enter(&self, context: &mut EvalContext, code: &Expr, site: SourcePos) -> Evaluated {
        let (depth, caller_file) = (self.depth.get(), self.file.replace(site.file));
        self.depth.set(depth + 1);
        let result = match depth > MAX_CALL_DEPTH {
            true => Err(self.guard.halt(LimitHit::CallDepth)),
            false => context.eval_expression_tree(&code.into()),
        };
        self.depth.set(depth);
        self.file.set(caller_file);
        // Rhai overwrites the position of a stop as it leaves a function, so the guard keeps the
        // first.
        result.inspect_err(|error| {
            self.guard
                .stopped_at(SourcePos { position: error.position().or_else(site.position), ..site })
        })
    }

    fn intrinsic(
        &self,
        context: &mut EvalContext,
        inputs: &[Expression],
        state: &Dynamic,
    ) -> Evaluated {
        let (intrinsic, position) = self.program.intrinsic(state).ok_or("unknown intrinsic")?;
        self.run(intrinsic, context, inputs).map_err(|mut error| {
            let known = error.position();
            error.set_position(known.or_else(position));
            error
        })
    }

    fn run(
        &self,
        intrinsic: Intrinsic,
        context: &mut EvalContext,
        inputs: &[Expression],
    ) -> Evaluated {
        let mut input = |at: usize| context.eval_expression_tree(&inputs[at]);
        match intrinsic {
            Intrinsic::Body(function) => {
                let function = &self.program.functions[function];
                self.enter(context, &function.body, function.site)
            }
            Intrinsic::Define(constant) => input(0)
                .inspect(|value| self.constants.borrow_mut()[constant] = Some(value.clone())),
            Intrinsic::Constant(constant) => {
                let early = || {
                    Problem::new("this constant is used before it has a value")
                        .hint("move its `const` further up")
                        .into()
                };
                self.constants.borrow()[constant].clone().ok_or_else(early)
            }
            Intrinsic::Builtin(_, builtin) => {
                let result = self.call(&self.builtins[builtin], (0..inputs.len()).map(input));
                if let Some(this) = context.this_ptr_mut() {
                    self.publish_controls(this);
                }
                result
            }
            Intrinsic::Power => power(&input(0)?, &input(1)?),
            Intrinsic::Loop => {
                let before = context.global_runtime_state().num_operations;
                let result = context.eval_expression_tree(&inputs[0]);
                if result.is_err() && context.global_runtime_state().num_operations > 2 * before {
                    self.guard.blame_loop(SourcePos {
                        file: self.file.get(),
                        position: inputs[0].position(),
                    });
                }
                result
            }
            Intrinsic::Store { in_this } => {
                let value = input(0)?;
                // Rhai itself would let a new field be added to a read-only map.
                if in_this && context.this_ptr().is_some_and(Dynamic::is_read_only) {
                    let is_pixel = self.context.borrow().hook == Hook::Pixel;
                    return Err(if is_pixel {
                        explain::read_only_this()
                    } else {
                        explain::constant_this()
                    }
                    .into());
                }
                if nests_deeper_than(&value, MAX_DATA_DEPTH - 1) {
                    Err(self.guard.halt(LimitHit::DataDepth))
                } else {
                    Ok(value)
                }
            }
        }
    }

    fn call(
        &self,
        builtin: &Builtin<Implementation>,
        arguments: impl Iterator<Item = Evaluated>,
    ) -> Evaluated {
        // A plain array would drop all seven values after every call, which takes longer than most
        // built-ins.
        let mut values = heapless::Vec::<_, MAX_ARGUMENTS>::new();
        for argument in arguments {
            values.push(argument?).ok();
        }
        let value = builtins::call(builtin, &values, &mut self.context.borrow_mut(), &self.guard)?;
        // One call can draw for as long as thousands of steps take, so the time is checked after
        // each.
        if matches!(builtin.implementation, Implementation::Native(_)) && self.guard.is_overdue() {
            return Err(self.guard.halt(LimitHit::Time));
        }
        Ok(value)
    }

    /// Puts newly declared controls on `this`, so that `init` can use them straight away.
    pub fn publish_controls(&self, this: &mut Dynamic) {
        let controls = &self.context.borrow().controls;
        if controls.len() > self.published_controls.get()
            && core::ptr::from_ref(this).addr() == self.this_address.get()
        {
            controls[self.published_controls.replace(controls.len())..]
                .iter()
                .for_each(|control| control.publish(this));
        }
    }

    fn print(&self, line: &str) {
        let line = match self.lines_printed.replace(self.lines_printed.get().saturating_add(1)) {
            ..MAX_LINES_PER_FRAME => &line[..line.floor_char_boundary(MAX_LINE_BYTES)],
            MAX_LINES_PER_FRAME => "(the rest of this frame's output is left out)",
            _ => return,
        };
        self.guard.unmetered(|| self.guard.platform.print(line));
    }
}

fn power(base: &Dynamic, exponent: &Dynamic) -> Evaluated {
    if let (Ok(base), Ok(exponent)) = (base.as_int(), exponent.as_int()) {
        let problem = || {
            Problem::new(format!(
                "{base} ** {exponent} is not an int: overflow, or a negative power"
            ))
            .hint("make either one a float")
            .into()
        };
        return int_power(base, exponent).map(Dynamic::from_int).ok_or_else(problem);
    }
    match [base, exponent].map(builtins::as_float) {
        [Some(base), Some(exponent)] => Ok(f32::from_bits(
            Op::Power.evaluate([base.to_bits(), exponent.to_bits(), 0], &FrameInputs::NONE),
        )
        .into()),
        _ => Err(Problem::new(format!(
            "`**` needs numbers, not {} and {}",
            describe(base),
            describe(exponent)
        ))
        .into()),
    }
}

fn nests_deeper_than(value: &Dynamic, levels: usize) -> bool {
    let is_too_deep = |inner: &Dynamic| nests_deeper_than(inner, levels - 1);
    if let Ok(array) = value.as_array_ref() {
        levels == 0 || array.iter().any(is_too_deep)
    } else {
        value.as_map_ref().is_ok_and(|map| levels == 0 || map.values().any(is_too_deep))
    }
}

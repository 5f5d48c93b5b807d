//! Every module on every bus behind one interface, each beside a plain model of what it must show.
#![allow(dead_code, reason = "each test binary uses a part")]

pub mod buses;
pub mod character_model;
pub mod devices;
pub mod graphic_model;
pub mod other_modules;
pub mod panels;
pub mod setups;

use std::fmt::Debug;
use std::pin::Pin;
use std::sync::atomic::AtomicU8;
use std::task::{Context, Poll, Waker};

use fastrand::Rng;
use newhaven_lcd::sim::{Module, Simulator, ViolationKind, Wiring};

pub trait Model: Clone + Sync {
    type Op: Debug + Clone + Sync;

    fn apply(&mut self, op: &Self::Op);
    fn random_op(&self, rng: &mut Rng) -> Self::Op;
    fn check(&self, sim: &Simulator) -> Result<(), String>;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Call {
    Init,
    Flush,
    Refresh,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Blocking,
    Async,
}

/// An error is its `Debug` text.
pub type Outcome<T = ()> = Result<T, String>;

pub trait Device<Op> {
    fn apply(&mut self, op: &Op);
    fn attach(&mut self);
    fn call(&mut self, call: Call) -> Outcome;
    fn call_async(&mut self, call: Call) -> Pin<Box<dyn Future<Output = Outcome> + '_>>;
    /// True once the glass has caught up.
    fn step(&mut self) -> Outcome<bool>;
}

#[derive(Clone)]
pub struct Setup<M: Model> {
    pub name: &'static str,
    pub module: Module,
    pub wiring: Wiring,
    pub model: M,
    pub wire: fn(&Simulator) -> Box<dyn Device<M::Op>>,
}

pub struct Rig<M: Model> {
    pub name: &'static str,
    pub sim: Simulator,
    pub lcd: Box<dyn Device<M::Op>>,
    pub model: M,
}

impl<M: Model> Setup<M> {
    pub fn cold(&self) -> Rig<M> {
        let sim = Simulator::new(self.module, self.wiring).unwrap();
        sim.set_dma_reach(is_in_ram);
        self.on(sim)
    }

    pub fn ready(&self) -> Rig<M> {
        let mut rig = self.cold();
        rig.lcd.call(Call::Init).unwrap();
        rig
    }

    /// A new driver, after the MCU has restarted under a module that kept running.
    pub fn after_restart(&self, sim: &Simulator) -> Rig<M> {
        sim.restart_mcu();
        self.on(sim.clone())
    }

    fn on(&self, sim: Simulator) -> Rig<M> {
        Rig { name: self.name, lcd: (self.wire)(&sim), sim, model: self.model.clone() }
    }
}

impl<M: Model> Rig<M> {
    pub fn apply(&mut self, ops: &[M::Op]) {
        for op in ops {
            self.lcd.apply(op);
            self.model.apply(op);
        }
    }

    pub fn apply_random(&mut self, rng: &mut Rng, count: usize) {
        for _ in 0..count {
            let op = self.model.random_op(rng);
            self.apply(&[op]);
        }
    }

    pub fn call(&mut self, call: Call, mode: Mode) -> Outcome {
        match mode {
            Mode::Blocking => self.lcd.call(call),
            Mode::Async => self.cancel(call, u64::MAX).unwrap(),
        }
    }

    /// Drops the future at its await number `awaits`, unless it finishes first.
    pub fn cancel(&mut self, call: Call, awaits: u64) -> Option<Outcome> {
        let (mut future, mut context) =
            (self.lcd.call_async(call), Context::from_waker(Waker::noop()));
        (0..=awaits).find_map(|_| match future.as_mut().poll(&mut context) {
            Poll::Ready(outcome) => Some(outcome),
            Poll::Pending => None,
        })
    }

    /// Scrambles the chip, and refreshes.
    ///
    /// Noise can leave an ST7920 on eight lines with half an instruction of 4-bit mode. Whatever
    /// comes next completes that, and no byte makes a listed instruction of every such half.
    pub fn refresh_after_noise(&mut self, seed: u64, mode: Mode) {
        self.sim.assert_no_violations();
        self.sim.scramble(seed);
        let may_hold_half = self.name.contains("ST7920 on 8") && !self.sim.registers().eight_bit;
        self.call(Call::Refresh, mode).unwrap();
        if may_hold_half {
            let kinds: Vec<_> =
                self.sim.take_violations().iter().map(|broken| broken.kind).collect();
            assert!(matches!(
                kinds[..],
                [] | [ViolationKind::UndefinedCommand | ViolationKind::Address]
            ));
        }
    }

    #[track_caller]
    pub fn check(&self, context: impl Debug) {
        if let Err(difference) = self.model.check(&self.sim) {
            panic!("{}, {context:?}: {difference}", self.name);
        }
        assert_eq!(self.sim.violations(), [], "{}, {context:?}", self.name);
    }

    /// Applies `ops`, flushes and checks. Returns the bytes that it took.
    #[track_caller]
    pub fn show(&mut self, ops: &[M::Op]) -> u64 {
        self.apply(ops);
        let sent = bytes_sent(&self.sim.clone(), || self.lcd.call(Call::Flush).unwrap());
        self.check(ops);
        sent
    }
}

/// False for a constant, which an MCU keeps in flash. A linker puts those just below the statics that
/// can change, and the heap and the stacks lie above them or far away.
pub fn is_in_ram(bytes: &[u8]) -> bool {
    static FIRST_OF_RAM: AtomicU8 = AtomicU8::new(1);
    let ram = FIRST_OF_RAM.as_ptr().addr();
    !(ram.saturating_sub(256 << 20)..ram).contains(&bytes.as_ptr().addr()) || bytes.is_empty()
}

pub fn bytes_sent(sim: &Simulator, work: impl FnOnce()) -> u64 {
    let before = sim.stats();
    work();
    sim.stats().commands + sim.stats().data - before.commands - before.data
}

/// Asserts that `work` touches no pin and takes no time.
#[track_caller]
pub fn silently<T>(sim: &Simulator, work: impl FnOnce() -> T) -> T {
    let before = (sim.stats(), sim.now_ns());
    let result = work();
    assert_eq!((sim.stats(), sim.now_ns()), before);
    result
}

/// Runs the body for each graphic and each character setup.
#[macro_export]
macro_rules! for_every_setup {
    (|$setup:ident| $body:expr) => {{
        for $setup in $crate::common::setups::all_graphic() {
            $body
        }
        for $setup in $crate::common::setups::all_character() {
            $body
        }
    }};
}

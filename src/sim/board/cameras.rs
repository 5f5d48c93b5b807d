//! Looking at the glass at regular times of the virtual clock.

use std::sync::{Arc, Weak};
use std::vec::Vec;

use crate::sim::view::Scene;
use crate::sim::view::film::FRAME_NS;

pub trait Camera: Send + Sync {
    /// Takes the scene of every frame from one time up to another.
    fn shoot(&self, scene: &Scene, from_ns: u64, to_ns: u64);

    /// Takes the last scene.
    fn stop(&self, scene: &Scene);
}

pub struct Cameras {
    running: Vec<Weak<dyn Camera>>,
    /// Never, while none is running.
    next_frame_ns: u64,
}

impl Default for Cameras {
    fn default() -> Self {
        Self { running: Vec::new(), next_frame_ns: u64::MAX }
    }
}

impl Cameras {
    /// It runs until it is dropped.
    pub fn add(&mut self, camera: &Arc<dyn Camera>, now_ns: u64) {
        self.running.push(Arc::downgrade(camera));
        self.next_frame_ns = frame_from(now_ns);
    }

    #[inline]
    pub fn are_due_before(&self, end_ns: u64) -> bool {
        self.next_frame_ns < end_ns
    }

    /// Takes a scene that lasts until `end_ns`.
    pub fn shoot(&mut self, scene: &Scene, end_ns: u64) {
        let (from_ns, to_ns) = (self.next_frame_ns, frame_from(end_ns));
        self.running.retain(|camera| {
            camera.upgrade().map(|camera| camera.shoot(scene, from_ns, to_ns)).is_some()
        });
        self.next_frame_ns = if self.running.is_empty() { u64::MAX } else { to_ns };
    }

    #[cfg(feature = "live")]
    pub fn stop(&self, scene: &Scene) {
        self.running.iter().filter_map(Weak::upgrade).for_each(|camera| camera.stop(scene));
    }
}

fn frame_from(time_ns: u64) -> u64 {
    time_ns.checked_next_multiple_of(FRAME_NS).unwrap_or(u64::MAX)
}

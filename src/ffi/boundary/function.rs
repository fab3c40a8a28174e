//! A volume whose signed distance the caller computes.

use libc::c_void;
use std::ptr::with_exposed_provenance_mut;

use super::status::{Failure, Status};
use super::{give, guard, take};
use crate::error::ensure;
use crate::ffi::generated::Volume;
use crate::geometry::{Bounds, Point};

/// Writes the signed distance in mm, positive inside, at each of `count` points of three numbers.
/// It gives 0, or any other number to fail the call that asked. It is called on any of a call's
/// threads, on several at once, and must return normally.
pub type DistanceFunction = Option<
    unsafe extern "C-unwind" fn(
        user: *mut c_void,
        points: *const f64,
        count: usize,
        out_distances: *mut f64,
    ) -> i32,
>;

/// Told, on any thread, that `user` is no longer needed.
pub type Release = Option<unsafe extern "C-unwind" fn(user: *mut c_void)>;

/// The caller's pointer, which is released when this is dropped.
struct User {
    address: usize,
    release: Release,
}

impl User {
    fn pointer(&self) -> *mut c_void {
        with_exposed_provenance_mut(self.address)
    }
}

impl Drop for User {
    fn drop(&mut self) {
        if let Some(release) = self.release {
            // SAFETY: the caller promises a function that any thread may call.
            unsafe { release(self.pointer()) }
        }
    }
}

/// Makes a volume of your own function, cut off at the box from `least` to `most`, which are each
/// x, y and z. `function` and `user` are kept until this volume, and all volumes and cells made from
/// it, are freed. Then, or at once if this call fails, `release` is called; it may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_volume_from_function(
    least: *const f64,
    most: *const f64,
    function: DistanceFunction,
    release: Release,
    user: *mut c_void,
    out_volume: *mut *mut Volume,
) -> Status {
    guard(&|| {
        let user = User { address: user.expose_provenance(), release };
        // SAFETY: the caller keeps the header's rules.
        let (&min, &max) = unsafe { (take::one(least.cast(), "least")?, take::one(most.cast(), "most")?) };
        let missing = || Failure { status: Status::Null, message: "function is NULL, but is needed".into() };
        let function = function.ok_or_else(missing)?;
        take::required(out_volume, "out_volume")?;
        let measure = move |points: &[Point], distances: &mut [f64]| {
            // A distance that the function leaves out is then an error.
            distances.fill(f64::NAN);
            // SAFETY: a point is three numbers, and there is one distance for each.
            let code = unsafe {
                function(user.pointer(), points.as_ptr().cast(), points.len(), distances.as_mut_ptr())
            };
            ensure!(code == 0, Geometry, "the volume's own function failed: it returned {code}");
            Ok(())
        };
        let volume = crate::lattice::Volume::from_function(Bounds { min, max }, measure)?;
        // SAFETY: checked above.
        unsafe { give::put(out_volume, || give::handle(Volume(volume))) };
        Ok(())
    })
}

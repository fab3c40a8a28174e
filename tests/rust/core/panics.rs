//! A panic under a C export, seen from a Rust host that has a panic hook of its own.
#![expect(unsafe_code, reason = "it calls the C API")]

use std::ffi::{CStr, c_char, c_void};
use std::sync::Mutex;
use std::{panic, ptr, thread};

type Progress = extern "C-unwind" fn(*mut c_void, *const c_char, f64);

const STATUS_PANIC: i32 = 13;

unsafe extern "C" {
    fn dauber_context_new(
        threads: usize,
        progress: Progress,
        user: *mut c_void,
        out: *mut *mut c_void,
    ) -> i32;
    fn dauber_context_free(context: *mut c_void);
    fn dauber_last_error() -> *const c_char;
    fn dauber_surface_from_points(
        points: *const [f64; 3],
        count: usize,
        settings: *const c_void,
        context: *const c_void,
        out: *mut *mut c_void,
    ) -> i32;
}

extern "C-unwind" fn fail_on_a_worker(_: *mut c_void, _: *const c_char, _: f64) {
    assert!(thread::current().name() != Some("dauber"), "staged fault on a worker");
}

#[test]
fn a_panic_on_a_worker_is_a_status_and_the_hosts_hook_hears_only_its_own() {
    static HEARD: Mutex<Vec<String>> = Mutex::new(Vec::new());
    let harness = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        match panic.payload_as_str().filter(|it| it.starts_with("staged")) {
            Some(message) => HEARD.lock().unwrap().push(message.into()),
            None => harness(panic),
        }
    }));
    let scan: Vec<_> =
        (0..300).map(f64::from).map(|k| [k * 61.8034 % 100.0, k / 3.0, (k / 100.0).sin()]).collect();
    let (mut context, mut surface) = (ptr::null_mut(), ptr::null_mut());

    // SAFETY: the pointers are as the header asks.
    let (status, message) = unsafe {
        assert_eq!(dauber_context_new(2, fail_on_a_worker, ptr::null_mut(), &mut context), 0);
        let status =
            dauber_surface_from_points(scan.as_ptr(), scan.len(), ptr::null(), context, &mut surface);
        dauber_context_free(context);
        (status, CStr::from_ptr(dauber_last_error()).to_string_lossy().into_owned())
    };

    assert_eq!((status, surface), (STATUS_PANIC, ptr::null_mut()));
    assert!(message.contains("staged fault on a worker"), "{message}");
    assert!(panic::catch_unwind(|| panic!("staged fault in the host")).is_err());
    assert_eq!(*HEARD.lock().unwrap(), ["staged fault in the host"]);
}

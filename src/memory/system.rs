//! What the system says of its memory and of this process's, in bytes.

/// What the process can still take.
#[derive(Debug, Clone, Copy)]
pub(super) struct Room {
    /// The machine's memory that is free or can be freed.
    pub free: Option<f64>,
    /// What a container's limit, or the system's on all that it has promised, leaves.
    pub allowed: f64,
    /// What the limits on the process's address space leave.
    pub addresses: f64,
}

/// What the process has taken; 0 where the system does not say.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Usage {
    pub resident: f64,
    pub addresses: f64,
}

/// Returns what a step of a job of so many moves has freed to the system, before the next takes more.
/// The GNU allocator keeps freed arrays of up to 32 MB, which the next step's larger ones cannot use.
pub(crate) fn hand_back(moves: usize) {
    const WORTH_IT: usize = 100_000;
    if moves > WORTH_IT {
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        // SAFETY: it touches only memory that is free, under the allocator's own locks.
        unsafe {
            libc::malloc_trim(0);
        }
    }
}

#[cfg(not(any(windows, target_os = "macos")))]
mod platform {
    use std::fs::read_to_string;
    use std::path::Path;

    use super::{Room, Usage};

    const KILOBYTE: f64 = 1024.0;
    /// For each version of control groups: its name in `/proc/self/cgroup`, its folder, the files of
    /// its limit and its usage, and the key of the cached files within that usage.
    const GROUPS: [[&str; 5]; 2] = [
        ["::", "/sys/fs/cgroup", "memory.max", "memory.current", "file "],
        [
            ":memory:",
            "/sys/fs/cgroup/memory",
            "memory.limit_in_bytes",
            "memory.usage_in_bytes",
            "total_cache ",
        ],
    ];

    /// The first number after `key`, on the line of a text that starts with that.
    fn number(text: &str, key: &str) -> Option<f64> {
        text.lines().find_map(|line| line.strip_prefix(key))?.split_whitespace().next()?.parse().ok()
    }

    fn text(path: impl AsRef<Path>) -> String {
        read_to_string(path).unwrap_or_default()
    }

    /// The least that any control group of the process leaves.
    fn left_in_groups() -> f64 {
        let (memberships, mut least) = (text("/proc/self/cgroup"), f64::INFINITY);
        for [name, root, limit, usage, cached] in GROUPS {
            let Some((_, own)) = memberships.lines().find_map(|line| line.split_once(name)) else { continue };
            for group in Path::new(own.trim_start_matches('/')).ancestors() {
                let read = |file: &str, key: &str| number(&text(Path::new(root).join(group).join(file)), key);
                if let Some(limit) = read(limit, "") {
                    let taken = read(usage, "").unwrap_or(0.0) - read("memory.stat", cached).unwrap_or(0.0);
                    least = least.min(limit - taken);
                }
            }
        }
        least
    }

    impl Room {
        pub(in crate::memory) fn now() -> Self {
            let (limits, status) = (text("/proc/self/limits"), text("/proc/self/status"));
            let left = |limit: &str, taken: &str| {
                number(&limits, limit).unwrap_or(f64::INFINITY)
                    - KILOBYTE * number(&status, taken).unwrap_or(0.0)
            };
            Self {
                free: number(&text("/proc/meminfo"), "MemAvailable:").map(|free| free * KILOBYTE),
                allowed: left_in_groups().min(left("Max data size", "VmData:")),
                addresses: left("Max address space", "VmSize:"),
            }
        }
    }

    impl Usage {
        pub(in crate::memory) fn now() -> Self {
            let status = text("/proc/self/status");
            let bytes = |key| KILOBYTE * number(&status, key).unwrap_or(0.0);
            Self { resident: bytes("VmRSS:"), addresses: bytes("VmSize:") }
        }
    }
}

#[cfg(windows)]
mod platform {
    use super::{Room, Usage};

    /// `MEMORYSTATUSEX`: its size, its load, then the total and the free bytes of each kind.
    #[repr(C)]
    #[derive(Default)]
    struct MemoryStatus([u32; 2], [u64; 7]);

    /// `PROCESS_MEMORY_COUNTERS`: its size, the page faults, then the peak and the present bytes of each kind.
    #[repr(C)]
    #[derive(Default)]
    struct Counters([u32; 2], [usize; 8]);

    const THIS_PROCESS: isize = -1;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GlobalMemoryStatusEx(status: *mut MemoryStatus) -> i32;
        fn K32GetProcessMemoryInfo(process: isize, counters: *mut Counters, size: u32) -> i32;
    }

    impl Room {
        pub(in crate::memory) fn now() -> Self {
            let mut status = MemoryStatus([size_of::<MemoryStatus>() as u32, 0], [0; 7]);
            // SAFETY: the struct has the system's layout, and starts with its size.
            let is_told = unsafe { GlobalMemoryStatusEx(&raw mut status) } != 0;
            let [_, physical, _, committable, ..] = status.1.map(|bytes| is_told.then_some(bytes as f64));
            Self { free: physical, allowed: committable.unwrap_or(f64::INFINITY), addresses: f64::INFINITY }
        }
    }

    impl Usage {
        pub(in crate::memory) fn now() -> Self {
            let mut counters = Counters::default();
            // SAFETY: the struct has the system's layout and this size. On a failure it stays 0.
            unsafe { K32GetProcessMemoryInfo(THIS_PROCESS, &raw mut counters, size_of::<Counters>() as u32) };
            let [.., committed, _] = counters.1;
            Self { resident: committed as f64, addresses: 0.0 }
        }
    }
}

#[cfg(target_os = "macos")]
mod platform {
    use super::{Room, Usage};

    impl Room {
        /// macOS keeps little free and compresses the rest on demand, so all of its memory counts.
        pub(in crate::memory) fn now() -> Self {
            // SAFETY: these calls take no pointer.
            let [pages, page] =
                [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
            let free = (pages > 0 && page > 0).then_some(pages as f64 * page as f64);
            Self { free, allowed: f64::INFINITY, addresses: f64::INFINITY }
        }
    }

    impl Usage {
        pub(in crate::memory) fn now() -> Self {
            // SAFETY: the struct is all numbers, and the call is told its size. On a failure it stays 0.
            let task = unsafe {
                let mut task: libc::proc_taskinfo = std::mem::zeroed();
                let size = size_of_val(&task) as libc::c_int;
                libc::proc_pidinfo(libc::getpid(), libc::PROC_PIDTASKINFO, 0, (&raw mut task).cast(), size);
                task
            };
            Self { resident: task.pti_resident_size as f64, addresses: 0.0 }
        }
    }
}

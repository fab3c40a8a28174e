#ifndef DAUBER_HPP
#define DAUBER_HPP

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <exception>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "dauber.h"

namespace dauber {

/// A point in millimetres, or a direction.
using Xyz = std::array<double, 3>;

/// A call gave no result. `what()` says what, where and how to mend it.
class Error : public std::runtime_error {
public:
    Error(dauber_status status, const std::string &message) : std::runtime_error(message), status_(status) {}

    /// The kind of failure.
    dauber_status status() const noexcept { return status_; }

private:
    dauber_status status_;
};

/// An array that a call reads: any contiguous range, a list in braces, or a pointer and a count.
template <class T> class Span {
public:
    Span() = default;
    Span(const T *data, std::size_t size) : data_(data), size_(size) {}
    Span(std::initializer_list<T> items) : Span(items.begin(), items.size()) {}

    template <class Range, class = std::enable_if_t<
                               std::is_same_v<decltype(std::data(std::declval<const Range &>())), const T *>>>
    Span(const Range &range) : Span(std::data(range), std::size(range)) {}

    const T *begin() const noexcept { return data_; }
    const T *end() const noexcept { return data_ + size_; }
    std::size_t size() const noexcept { return size_; }

private:
    const T *data_ = nullptr;
    std::size_t size_ = 0;
};

/// An immutable value in the library. Copies share it, and the last one frees it.
template <class T, auto Free> class Handle {
public:
    /// An empty handle, which stands for NULL.
    Handle() = default;

    /// Takes over a handle that the C API gave.
    explicit Handle(T *owned) : shared_(owned, Free) {}

    /// The handle, for the C API.
    const T *get() const noexcept { return shared_.get(); }

    explicit operator bool() const noexcept { return get() != nullptr; }

private:
    std::shared_ptr<T> shared_;
};

namespace detail {

inline void check(dauber_status status) {
    if (status != DAUBER_STATUS_OK) throw Error(status, dauber_last_error());
}

/// An output that is freed even if converting another one throws.
template <class T, auto Free> struct Owned {
    T *pointer = nullptr;

    Owned() = default;
    Owned(const Owned &) = delete;
    Owned &operator=(const Owned &) = delete;
    ~Owned() { Free(pointer); }

    Handle<T, Free> share() { return Handle<T, Free>(std::exchange(pointer, nullptr)); }
};

template <class Row, class Array> std::vector<Row> rows(const Array *array) {
    const std::size_t bytes = array->count * sizeof *array->data;
    std::vector<Row> copy(bytes / sizeof(Row));
    if (bytes > 0) std::memcpy(copy.data(), array->data, bytes);
    return copy;
}

inline std::string text(const dauber_bytes *bytes) { return std::string(bytes->data, bytes->count); }

inline std::vector<std::string> lines(const dauber_bytes *bytes) {
    std::vector<std::string> all(bytes->count > 0 ? 1 : 0);
    for (const char letter : text(bytes)) {
        if (letter == '\n') all.emplace_back();
        else all.back() += letter;
    }
    return all;
}

inline const char *terminated(const std::string &given) {
    if (given.find('\0') != std::string::npos) throw Error(DAUBER_STATUS_FORMAT, "text has a NUL character in it");
    return given.c_str();
}

template <class T, auto Free> std::vector<const T *> pointers(Span<Handle<T, Free>> handles) {
    std::vector<const T *> all;
    for (const auto &handle : handles) all.push_back(handle.get());
    return all;
}

constexpr double automatic = static_cast<double>(DAUBER_AUTO);

inline std::optional<double> unless_auto(double value) {
    return value > automatic || value < automatic ? std::optional<double>(value) : std::nullopt;
}

} // namespace detail

/// How long calls run. Copies share one cancel switch.
class Context {
public:
    /// Told a stage's name and its share done, on any of a call's threads, one at a time.
    using Progress = std::function<void(std::string_view stage, double share)>;

    /// Every core, and no progress.
    Context() : Context(0) {}

    /// With 0 threads a call uses one per core. What `progress` throws cancels, and comes out of the call.
    /// Each call may take `megabytes` of memory; without them, half of what is free.
    explicit Context(std::size_t threads, Progress progress = {}, std::optional<double> megabytes = {})
        : state_(std::make_shared<State>()) {
        state_->progress = std::move(progress);
        detail::Owned<dauber_context, dauber_context_free> plain;
        detail::check(dauber_context_new(threads, state_->progress ? &report : nullptr, state_.get(), &plain.pointer));
        const double budget = megabytes.value_or(static_cast<double>(DAUBER_AUTO));
        detail::check(dauber_context_with_memory(plain.pointer, budget, &state_->own.pointer));
    }

    /// Stops every call that uses this context, now and later. Safe from any thread.
    void cancel() const noexcept { dauber_context_cancel(get()); }

    /// The context, for the C API.
    const dauber_context *get() const noexcept { return state_->own.pointer; }

    /// Throws unless the status of a call that used this context is OK.
    void check(dauber_status status) const {
        const std::lock_guard<std::mutex> lock(state_->guard);
        if (state_->thrown) std::rethrow_exception(state_->thrown);
        detail::check(status);
    }

private:
    struct State {
        Progress progress;
        std::mutex guard;
        std::exception_ptr thrown;
        detail::Owned<dauber_context, dauber_context_free> own;
    };

    static void report(void *user, const char *stage, double share) {
        State &state = *static_cast<State *>(user);
        try {
            state.progress(stage, share);
        } catch (...) {
            const std::lock_guard<std::mutex> lock(state.guard);
            state.thrown = std::current_exception();
            dauber_context_cancel(state.own.pointer);
        }
    }

    std::shared_ptr<State> state_;
};

/// The library's version, such as `1.2.3`.
inline std::string version() { return dauber_version(); }

//! A solid as one continuous line in space.

pub(super) use crate::prove::Shard; // ALIAS

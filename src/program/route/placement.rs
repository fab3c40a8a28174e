use super::*;
pub(super) fn place(_: &Setup, _: &mut [Target], _: &mut Report, _: &Context) -> Result<Option<ArmPlan>> {
    Err(crate::error::error!(Unsupported, "robot programs cannot be written"))
}

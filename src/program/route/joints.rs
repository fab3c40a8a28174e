pub(in crate::program) struct ArmPlan {
    pub placement: crate::geometry::Pose,
}

namespace PTLang.Design.Tendons.Automatic;

/// <summary>What the automatic design found, and how far that is what was asked for.</summary>
/// <param name="MeetsLimits">Whether it keeps to the limits on service tension and least precompression.</param>
/// <param name="Converged">If not, the forces are only the last that were tried, and others may be better.</param>
public sealed record AutoResult(ValueList<TendonPlan> Plans, bool MeetsLimits, bool Converged);

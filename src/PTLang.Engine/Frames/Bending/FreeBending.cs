namespace PTLang.Engine.Frames.Bending;

/// <summary>What a member does at one of its supports before continuity is restored.</summary>
/// <param name="Rotation">Clockwise, of a simply supported span.</param>
/// <param name="Couple">Clockwise, on the joint.</param>
internal readonly record struct FreeEnd(double Rotation, double Reaction, double Couple);

/// <summary>One member cut free of its neighbours: a simple span, or a cantilever with a fixed root.</summary>
internal sealed record FreeBending(int Member, MemberEffect Effect, FreeEnd Left, FreeEnd Right);

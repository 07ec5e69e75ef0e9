namespace PTLang.Import.Dxf;

/// <summary>Where the axes and the origin of a block lie in what holds it: scaled, turned, mirrored and moved.</summary>
internal readonly record struct Placement(PlanPoint X, PlanPoint Y, PlanPoint Origin = default)
{
    /// <summary>Of the longer axis.</summary>
    public double Scale => Math.Max(X.Length, Y.Length);

    public static Placement Scaled(double x, double y) => new(new(x, 0), new(0, y));

    public static Placement Turned(double angle) => new(PlanPoint.Toward(angle), PlanPoint.Toward(angle).Normal);

    public static Placement Moved(PlanPoint by) => new(new(1, 0), new(0, 1), by);

    public PlanPoint Of(PlanPoint point) => Origin + Step(point);

    public Placement Then(Placement outer) => new(outer.Step(X), outer.Step(Y), outer.Of(Origin));

    private PlanPoint Step(PlanPoint step) => X * step.X + Y * step.Y;
}

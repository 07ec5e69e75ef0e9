using PTLang.Engine.Loads;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Engine.Frames.Bending;

/// <summary>How one member bends. A span that is cut at a construction joint acts as a cantilever.</summary>
internal sealed class MemberModel
{
    private readonly MemberEffect zero;

    private readonly Hinges? hinges;

    /// <summary>A span with hinges. It starts from the state in which its ends are held, and its shapes are unit turns of them.</summary>
    public MemberModel(MemberModel whole, IReadOnlyList<double> places)
    {
        (Geometry, Role, zero, hinges) = (whole.Geometry, whole.Role, whole.zero, new(whole, places));
        var left = hinges.Held(new(Geometry.Index, zero, new(-1, 0, 0), default));
        var right = hinges.Held(new(Geometry.Index, zero, default, new(-1, 0, 0)));
        (FirstShape, SecondShape) = (left.Effect, right.Effect);

        // Between two hinges a span is free to turn, which rounding must not hide.
        if (places.Count == 1)
            (NearLeft, Far, NearRight) = (-left.Left.Couple, -left.Right.Couple, -right.Right.Couple);
    }

    public MemberModel(MemberGeometry geometry, MemberKind role)
    {
        (Geometry, Role) = (geometry, role);
        zero = MemberEffect.None(Length);
        if (role is not MemberKind.Span)
        {
            var root = role is MemberKind.LeftCantilever ? Length : 0;
            (FirstShape, SecondShape) = (zero with { Deflection = Piecewise.Of(0, Length, -root, 1) }, zero);
            return;
        }

        var (left, right) = (Bend(Piecewise.Line(0, Length, 1, 0)), Bend(Piecewise.Line(0, Length, 0, 1)));
        (FirstShape, SecondShape) = (left.Effect, right.Effect);
        var (a, b, c) = (left.Left.Rotation, right.Left.Rotation, -right.Right.Rotation);
        var determinant = a * c - b * b;
        (NearLeft, Far, NearRight) = (c / determinant, b / determinant, a / determinant);
    }

    public MemberGeometry Geometry { get; }

    public MemberKind Role { get; }

    public IReadOnlyList<double> HingePlaces => hinges?.Places ?? [];

    public double Length => Geometry.Length;

    /// <summary>A span under a unit sagging moment at its left end, or a cantilever whose root turns by one.</summary>
    public MemberEffect FirstShape { get; }

    /// <summary>A span under a unit sagging moment at its right end.</summary>
    public MemberEffect SecondShape { get; }

    public double NearLeft { get; }

    public double Far { get; }

    public double NearRight { get; }

    /// <summary>The sagging end moments of a span whose ends turn by this much more than they would if free.</summary>
    public (double Left, double Right) EndMoments(double left, double right) =>
        (NearLeft * left + Far * right, -(Far * left + NearRight * right));

    /// <summary>How much of each shape those turns give.</summary>
    public (double First, double Second) ShapesFor(double left, double right) => hinges is null ? EndMoments(left, right) : (left, right);

    /// <summary>The state that it starts from, for one of a simple span without hinges.</summary>
    public FreeBending Start(FreeBending simple) => hinges is null ? simple : hinges.Held(simple);

    /// <param name="free">What its own loads do while it is cut free.</param>
    public MemberEffect Shaped(double first, double second, MemberEffect? free)
    {
        Piecewise Sum(Piecewise a, Piecewise b, Piecewise c) => Piecewise.Sum((a, first), (b, second), (c, 1));
        free ??= zero;
        return new(
            Sum(FirstShape.Moment, SecondShape.Moment, free.Moment),
            Sum(FirstShape.Shear, SecondShape.Shear, free.Shear),
            Sum(FirstShape.Deflection, SecondShape.Deflection, free.Deflection)
        );
    }

    public FreeBending Under(Loading loading) => Start(SimplyUnder(loading));

    /// <summary>A sagging curvature that no load causes, such as that of prestress or cracking.</summary>
    public FreeBending Curved(Piecewise curvature) => Start(SimplyCurved(curvature));

    /// <summary>A span whose right support sinks by this much more than its left. Its deflection is measured from their chord.</summary>
    public FreeBending Tilted(double fall) => Start(new(Geometry.Index, zero, new(fall / Length, 0, 0), new(fall / Length, 0, 0)));

    private FreeBending SimplyUnder(Loading loading)
    {
        var (shear, couples) = (loading.Distributed.Integral(-1), zero.Moment);
        (PointLoad Left, PointLoad Right) ends = default;
        foreach (var point in loading.Points)
        {
            if (Tolerance.Same(point.X, Length))
                ends.Right = new(Length, ends.Right.Force + point.Force, ends.Right.Couple + point.Couple);
            else if (Tolerance.Same(point.X, 0) && Role is not MemberKind.LeftCantilever)
                ends.Left = new(0, ends.Left.Force + point.Force, ends.Left.Couple + point.Couple);
            else
                (shear, couples) = (shear + Step(point.X, -point.Force), couples + Step(point.X, point.Couple));
        }

        // So far the left end has been free. What holds it follows from the conditions at the right end.
        var moment = couples == zero.Moment ? shear.Integral() : shear.Integral() + couples;
        var reaction = Role switch
        {
            MemberKind.Span => -moment.At(Length) / Length,
            MemberKind.RightCantilever => ends.Right.Force - shear.At(Length),
            _ => 0,
        };
        var root = Role is MemberKind.RightCantilever ? -(moment.At(Length) + reaction * Length + ends.Right.Couple) : 0;
        (shear, moment) = (shear + reaction, moment.PlusLine(root, reaction));

        var bent = SimplyCurved(moment * Geometry.Flexibility);
        return new(
            Geometry.Index,
            new(moment, shear, bent.Effect.Deflection),
            new(bent.Left.Rotation, reaction + ends.Left.Force, ends.Left.Couple - root),
            new(
                bent.Right.Rotation,
                ends.Right.Force - shear.At(Length),
                ends.Right.Couple + (Role is MemberKind.Span ? 0 : moment.At(Length))
            )
        );
    }

    private FreeBending SimplyCurved(Piecewise curvature)
    {
        var turn = curvature.Integral();
        var fall = turn.Integral(-1);
        var (start, slope) = Role switch
        {
            MemberKind.Span => (0, -fall.At(Length) / Length),
            MemberKind.LeftCantilever => (-fall.At(Length) - turn.At(Length) * Length, turn.At(Length)),
            _ => (0.0, 0.0),
        };
        var effect = zero with { Deflection = fall.PlusLine(start, slope) };
        return new(Geometry.Index, effect, new(slope, 0, 0), new(slope - turn.At(Length), 0, 0));
    }

    private FreeBending Bend(Piecewise moment)
    {
        var bent = SimplyCurved(moment * Geometry.Flexibility);
        return bent with { Effect = new(moment, moment.Derivative(), bent.Effect.Deflection) };
    }

    private Piecewise Step(double x, double size) => Piecewise.Of(x, Length, size).Over(0, Length);
}

using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Engine.Loads;

/// <summary>A downward force and a clockwise couple at one x.</summary>
public readonly record struct PointLoad(double X, double Force, double Couple);

/// <summary>The loads of one action on one member, per length of the member.</summary>
public sealed record Loading(int Member, Piecewise Distributed, IReadOnlyList<PointLoad> Points)
{
    public double Total => Distributed.Area() + Points.Sum(point => point.Force);

    public static Loading SelfWeight(MemberGeometry member, Concrete concrete) =>
        new(member.Index, member.Along(section => section.Gross.Area * concrete.Weight), []);

    /// <summary>One loading for each member that carries any of the loads. Wheels have no place yet, and are left out.</summary>
    public static IEnumerable<Loading> Of(IReadOnlyList<MemberGeometry> members, IEnumerable<Load> loads) =>
        loads.Where(load => load.Form is not LoadForm.Wheel).GroupBy(load => load.Member).Select(group => On(members[group.Key], group));

    internal static Loading Point(MemberGeometry member, double x, double force) =>
        new(member.Index, Piecewise.Of(0, member.Length), [new(x, force, 0)]);

    /// <summary>The distributed load between two places, and nothing else.</summary>
    internal Loading Within(double from, double to) => new(Member, Distributed.Over(from, to).Over(0, Distributed.To), []);

    public static Loading On(MemberGeometry member, IEnumerable<Load> loads)
    {
        Piecewise? distributed = null;
        var points = new List<PointLoad>();
        foreach (var load in loads)
        {
            var size = load.Start * load.Factor;
            switch (load.Form)
            {
                case LoadForm.Couple:
                    points.Add(new(load.From, 0, size));
                    break;
                case LoadForm.Point:
                    points.Add(new(load.From, size, 0));
                    break;
                case LoadForm.Across:
                    points.Add(new(load.From, size * (member.Tributary.At(load.From, Side.Left) + member.Tributary.At(load.From)) / 2, 0));
                    break;
                default:
                    var line = load.Start == load.End
                        ? Piecewise.Of(load.From, load.To, size)
                        : Piecewise.Line(load.From, load.To, size, load.End * load.Factor);
                    line = line.Over(0, member.Length);
                    line = load.Form is LoadForm.Area ? line * member.Tributary : line;
                    distributed = distributed is null ? line : distributed + line;
                    break;
            }
        }

        return new(member.Index, distributed ?? Piecewise.Of(0, member.Length), points);
    }
}

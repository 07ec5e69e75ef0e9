using PTLang.Engine.Actions;
using PTLang.Engine.Frames.Bending;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Engine.Tendons;

namespace PTLang.Engine.Frames;

/// <summary>Some tendons at some stress, and what they do to the frame.</summary>
/// <param name="Secondary">The secondary moment and shear. Its deflection is that of the whole prestress.</param>
public sealed record Prestress(IReadOnlyList<MemberPrestress> Members, Response Secondary)
{
    /// <summary>Imposes the curvature of the primary moment; compatibility then gives the secondary moment.</summary>
    internal static Prestress Of(
        Structure structure,
        IReadOnlyList<MemberGeometry> geometry,
        IEnumerable<(TendonPath Path, Piecewise Stress)> tendons,
        Extent extent
    )
    {
        var all = tendons.ToArray();
        MemberPrestress[] members = [.. geometry.Select(member => In(member, all, extent))];
        var curvatures = geometry
            .Where(member => members[member.Index].Runs.Count > 0)
            .Select(member => (member.Index, members[member.Index].Primary * member.Flexibility));
        return new(members, structure.Impose(curvatures).Response());
    }

    /// <summary>With the tendons of a later pour, which act on a larger structure.</summary>
    internal Prestress With(Prestress later, IReadOnlyList<MemberGeometry> geometry) =>
        new(
            [
                .. geometry.Select(member => new MemberPrestress(
                    member,
                    [.. Members[member.Index].Runs, .. later.Members[member.Index].Runs]
                )),
            ],
            Secondary + later.Secondary
        );

    private static MemberPrestress In(MemberGeometry member, (TendonPath Path, Piecewise Stress)[] tendons, Extent extent)
    {
        var runs = new List<StressedRun>(tendons.Length);
        void Add(TendonPath path, Piecewise stress, Piecewise height, double start, double end)
        {
            if (end - start <= Tolerance.Length)
                return;
            Piecewise Own(Piecewise curve) => path.In(member.Index, curve).Over(start, end);
            var left = path.Remainder is { } all ? new Remainder(Own(all.Stress), Own(all.Acting), Own(all.Developed)) : null;
            if (left is null || left.Acting.Area() > Remainder.None)
                runs.Add(new(path.Tendon, Own(stress), height.Over(start, end)) { Remainder = left });
        }

        foreach (var (from, to) in extent.In(member.Index))
        {
            foreach (var (path, stress) in tendons)
            {
                if (path.HeightIn(member.Index) is not { } height)
                    continue;
                var (start, end) = (Math.Max(from, height.From), Math.Min(to, height.To));
                if (member.Member.Gap is { } gap)
                {
                    Add(path, stress, height, start, Math.Min(end, gap.From));
                    start = Math.Max(start, gap.To);
                }

                Add(path, stress, height, start, end);
            }
        }

        return new(member, [.. runs]);
    }
}

using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Loads;
using PTLang.Design.Punching;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;
using PTLang.Engine.Quantities;

namespace PTLang.Codes.Aci318.Checks.Punching;

/// <summary>A slab that sways with the building, whether it resists the earthquake or not (18.14.5).</summary>
internal sealed class JointDrift
{
    private readonly AciContext frame;
    private readonly ColumnPunching column;
    private readonly Combined loads;

    public JointDrift(AciContext frame, ColumnPunching column)
    {
        (this.frame, this.column) = (frame, column);

        // The combinations with E, whose vertical part is 0.2·SDS·D. ACI 318-14 takes gravity alone.
        var vertical = frame.Edition.PrestressedDrift ? 0.2 * frame.Criteria.Drift.Sds : 0;
        var seismic = frame.Edition.Factors.With(frame.Criteria.Factors).Where(one => one.Seismic != 0);
        var combinations = new Combinations([.. seismic.Select(one => one with { Dead = one.Dead + vertical })]);
        loads = combinations.Worst(column.Joint.Actions, Aim.AtShear(1));
    }

    public bool NeedsStuds => !Drift(frame.Quiet, column.Inner!).Passes;

    /// <summary>Four times the slab's thickness, which is a drop's where there is one.</summary>
    public double LeastReach => 4 * Math.Max(column.Joint.SlabDepth, column.Joint.Support.Drop?.Depth ?? 0);

    /// <summary>18.14.5.3.</summary>
    public Rating Steel(Sheet s, RailPlan plan)
    {
        var least = s.Let("v_s,min", s.Pick(3.5, 0.29) * ConcreteShear.Root(s, column.Inner!.Strength.Fc), Measure.Stress);
        return s.Rate(least, column.Steel(s, plan), Measure.Stress);
    }

    /// <summary>At each critical section. Only that around the column can have studs.</summary>
    public IEnumerable<Check> Checks(RailPlan? plan)
    {
        if (NeedsStuds && plan is not null)
        {
            Rating Required(Sheet s)
            {
                // The working first shows the limit that the drift is above.
                Drift(s, column.Inner!);
                return Steel(s, plan);
            }

            yield return Rate("the studs that the drift requires", Lever.Studs, "Add rails, or use larger studs.", Required);
            yield return Rate("the length of rail that the drift requires", Lever.Studs, "Add studs to each rail.", s => Reach(s, plan));
        }
        else
        {
            yield return Rate("around the column", Lever.Support, "Add studs or a drop, or enlarge the column.", s =>
                Drift(s, column.Inner!)
            );
        }

        foreach (var section in column.Joint.Thickenings.Select(column.Beyond).OfType<CriticalSection>())
        {
            var remedy = $"Make the {section.Name} larger in plan.";
            yield return Rate($"around the {section.Name}", Lever.Support, remedy, s => Drift(s, section));
        }
    }

    // 18.14.5.1 and 18.14.5.2. The higher limit is for unbonded tendons with the least precompression each way.
    private Rating Drift(Sheet s, CriticalSection section)
    {
        var prestressed =
            frame.Edition.PrestressedDrift
            && column.HasLeastPrecompression
            && column.Joint.Faces.All(face => face.Tendons.All(at => !at.Tendon.Strand.Bonded));
        var area = s.Given("b_o", section.Perimeter.Length, Measure.Size) * s.Given(Sym.d, section.Perimeter.Depth);
        var stress = s.Let("v_uv", loads.Show(s, Sym.Vu) / area, Measure.Stress, "without moment transfer");
        var (floor, start) = prestressed ? (0.01, 0.040) : (0.005, 0.035);
        var limit = s.Let("Δ/h_max", Term.Max(floor, start - stress / (20 * section.Strength.Concrete(s))), Measure.Strain);
        var ratio = s.Given("Δ/h", frame.Criteria.Drift.Ratio!.Value, Measure.Strain, "the design storey drift ratio");
        return s.Rate(ratio, limit, Measure.Strain);
    }

    private Rating Reach(Sheet s, RailPlan plan) =>
        s.Rate(
            s.Let("ℓ_min", 4 * s.Given(Sym.h, LeastReach / 4), Measure.Size),
            s.Given("ℓ_rail", plan.Studs.Reach, Measure.Size, "from the face to the last stud"),
            Measure.Size
        );

    private Check Rate(string note, Lever lever, string remedy, Func<Sheet, Rating> clause) =>
        CheckContext.Under(frame.Rate(CheckKind.SeismicDrift, Site.Support(column.Joint.Index), clause), loads) with
        {
            Note = note,
            Lever = lever,
            Remedy = remedy,
        };
}

using PTLang.Design.Floors.Spans;
using PTLang.Design.Floors.Strips;
using PTLang.Engine.Plates;
using PTLang.Engine.Plates.Solving;

namespace PTLang.Design.Floors.Plates;

/// <summary>All that follows from a floor's plan alone, and so outlives an edit to a load or a tendon.</summary>
public sealed class MeshedPlate(PlateStiffness stiffness)
{
    private Measured? last;

    public PlateSolver Solver { get; } = new(stiffness);

    internal PlanArea Slab { get; } = stiffness.Plate.SlabArea();

    internal PlanConcrete Concrete => field ??= new(stiffness.Plate, Slab);

    internal SagGauges GaugesFor(IEnumerable<Probe> probes, IEnumerable<StripPath> strips, CancellationToken cancellation)
    {
        ValueList<PlanPoint> points = [.. probes.Select(probe => probe.At)];
        ValueList<PlanLine> lines = [.. strips.SelectMany(SagGauges.LinesOf)];
        return last is { } known && known.Probes.Equals(points) && known.Lines.Equals(lines)
            ? known.Gauges
            : (last = new(points, lines, new(stiffness.Plate, Slab, stiffness.Mesh, points, lines, cancellation))).Gauges;
    }

    private sealed record Measured(ValueList<PlanPoint> Probes, ValueList<PlanLine> Lines, SagGauges Gauges);
}

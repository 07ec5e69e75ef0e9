using System.Runtime.CompilerServices;
using PTLang.Engine.Numerics.Sparse;
using PTLang.Engine.Plates.Elements;
using PTLang.Engine.Plates.Solving;

namespace PTLang.Engine.Plates;

/// <summary>What one case does to a plate.</summary>
public sealed class CaseResults
{
    private const int Kept = Freedom.Count + 1;

    private readonly ReadingPlaces readings;
    private readonly ReadingValues values;
    private readonly double[] sizes;

    /// <summary>For each node: its movements with every panel loaded, and then the sum of the downward deflections alone.</summary>
    private readonly double[] nodes;

    /// <summary>In a sum, the part of those that came about while the pour strips were open; null if there is none.</summary>
    private readonly double[]? whileOpen;

    /// <summary>With what its loads give by themselves. The movements are yet to be taken.</summary>
    internal CaseResults(PlateReadings all, AppliedLoads loads)
    {
        (readings, Panels, values) = (all.Places, loads.Panels, new(all.Places.Count, loads.Panels.Length));
        nodes = new double[readings.Stiffness.Mesh.Nodes.Count * Kept];
        foreach (ref readonly var load in loads.All)
            Load += load.Force.Down;
        all.Loads.AddTo(values, loads);
        sizes = all.Equilibrium.TakeLoads(loads, values);
    }

    /// <summary>A sum of some that are solved, and are not split by panels.</summary>
    internal CaseResults(ReadingPlaces readings, List<(CaseResults Results, double Factor)> terms)
    {
        terms = terms.FindAll(term => term.Results.Panels.Count > 0);
        (this.readings, Panels, sizes) = (readings, terms.Count > 0 ? [0] : [], []);
        (values, nodes) = (new(readings.Count, Panels.Count), new double[readings.Stiffness.Mesh.Nodes.Count * Kept]);
        foreach (var (results, factor) in terms)
        {
            DenseBlock.Add(values.All, results.values.All, factor);
            DenseBlock.Add(nodes, results.nodes, factor);
            Load += factor * results.Load;
            if (results.Stiffness.IsOpen && !Stiffness.IsOpen)
                DenseBlock.Add(whileOpen ??= new double[nodes.Length], results.nodes, factor);
        }

        for (var node = 0; node < nodes.Length; node += Kept)
            nodes[node + Freedom.Count] = Math.Max(0, nodes[node + Freedom.Down]);
    }

    /// <summary>The panel of each of its values.</summary>
    public IReadOnlyList<int> Panels { get; }

    /// <summary>The sum of its loads.</summary>
    public double Load { get; private set; }

    internal PlateStiffness Stiffness => readings.Stiffness;

    internal BeamWeb[] Webs => readings.Stiffness.Webs;

    /// <summary>In one of <see cref="Webs"/>.</summary>
    internal PanelValues TorqueIn(int web) => Of(readings.Web(web));

    public ColumnActions Column(int index)
    {
        var first = readings.Column(index);
        return new(Of(first), Of(first + 1), Of(first + 2));
    }

    public PanelValues Wall(int index) => Of(readings.Wall(index));

    /// <summary>The load on one of <see cref="PlateStiffness.Bearings"/>.</summary>
    public PanelValues Bearing(int index) => Of(readings.Bearing(index));

    /// <summary>The slab's shear beside one of them: on the side that its normal points to (+1), or on the other (−1).</summary>
    public PanelValues Beside(int bearing, int side) => Of(readings.Beside(bearing) + (side > 0 ? 0 : 1));

    public PanelValues Probe(int index) => Of(readings.Probe(index));

    /// <summary>The slab's twisting moment, summed along a cut.</summary>
    public PanelValues Twisting(int strip, int index) => Of(readings.Cut(strip, index) + CutReadings.Twisting);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CutActions Cut(int strip, int index)
    {
        var first = readings.Cut(strip, index);
        return new(
            Of(first + CutReadings.Moment),
            Of(first + CutReadings.Shear),
            Of(first + CutReadings.Axial),
            Of(first + CutReadings.Deflection)
        );
    }

    /// <summary>With every panel loaded, and the greatest of any pattern.</summary>
    public (double Total, double Most) DeflectionAt(int node) => (At(node, Freedom.Down), At(node, Freedom.Count));

    /// <summary>The same between the nodes. Only the total has slopes, so the patterns of each sign take their share of its bow.</summary>
    public (double Total, double Most) DeflectionAt(MeshPoint at)
    {
        if (Panels.Count == 0)
            return default;
        var total = at.DeflectionIn(this, (own, i) => (own.At(i, Freedom.Down), new(own.At(i, Freedom.SlopeX), own.At(i, Freedom.SlopeY))));
        var straight = at.DeflectionIn(this, (own, i) => (own.At(i, Freedom.Down), default));
        var most = at.DeflectionIn(this, (own, i) => (own.At(i, Freedom.Count), default));
        return (total, most > 0 ? most + (total - straight) * most / (2 * most - straight) : 0);
    }

    /// <summary>Adds a multiple of each node's movements, with every panel loaded.</summary>
    /// <param name="sinceClosing">Whether only those count that strain the pour strips.</param>
    internal void AddMovementsTo(Span<double> sums, double factor, bool sinceClosing = false)
    {
        for (var node = 0; Panels.Count > 0 && node < nodes.Length / Kept; node++)
        {
            for (var own = 0; own < Freedom.Count; own++)
                sums[node * Freedom.Count + own] += factor * MovementOf(node, own, sinceClosing);
        }
    }

    /// <summary>Of results on this mesh, open or closed.</summary>
    internal CaseResults SumOf(List<(CaseResults Results, double Factor)> terms) => new(readings, terms);

    /// <summary>Takes a force that only stood for something else off the loads of a new sum, and off the column that it stood on.</summary>
    internal void TakeOff(double force, int? column = null)
    {
        Load -= force;
        if (column is { } index && force != 0)
            values[readings.Column(index), 0] -= force;
    }

    /// <summary>Adds to a reading what the movements give some of its parts.</summary>
    internal void Add(int reading, int firstPart, ReadOnlySpan<double> sums) =>
        DenseBlock.Add(values.Of(reading).Slice(firstPart, sums.Length), sums, 1);

    /// <summary>Adds the movements of some nodes under some of its parts.</summary>
    internal void Add(DenseBlock movements, int parts, int firstNode, int endNode)
    {
        lock (nodes)
        {
            for (var node = firstNode; node < endNode; node++)
            {
                var rows = movements.From(readings.Stiffness.RowOf(node), 0);
                for (var own = 0; own < Freedom.Count; own++)
                    At(node, own) += parts == 1 ? rows[own, 0] : DenseBlock.Sums(rows.Row(own, parts)).All;
                At(node, Freedom.Count) += DenseBlock.Sums(rows.Row(Freedom.Down, parts)).Positive;
            }
        }
    }

    /// <inheritdoc cref="Equilibrium.Verify"/>
    internal double Verify(Equilibrium equilibrium) => equilibrium.Verify(values, sizes);

    private double MovementOf(int node, int own, bool sinceClosing) =>
        !sinceClosing ? At(node, own)
        : Stiffness.IsOpen ? 0
        : At(node, own) - (whileOpen?[node * Kept + own] ?? 0);

    private ref double At(int node, int own) => ref nodes[node * Kept + own];

    private PanelValues Of(int reading) => new(values, reading);
}

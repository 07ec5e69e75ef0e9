using PTLang.Engine.Plates.Meshing;

namespace PTLang.Design.Floors.Spans;

/// <summary>What deflection is measured from: a column's centre, or a straight length of a wall, a beam or a line of supports.</summary>
/// <param name="Face">How far its face lies from that.</param>
internal sealed record Bearer(PlanLine Line, double Face = 0);

/// <summary>A circle with no bearer in it. Its diameter is the span: a panel's diagonal, or twice an overhang's reach.</summary>
/// <param name="Bearers">Those that it touches, the nearest first.</param>
/// <param name="OnEdge">Whether its middle is on an edge of the slab.</param>
internal sealed record SpanCircle(PlanPoint Middle, double Radius, int[] Bearers, bool OnEdge)
{
    public bool Holds(PlanPoint point) => point.DistanceTo(Middle) <= 1.01 * Radius;
}

/// <summary>
/// The span of each point of a slab, from where its bearers really are. A circle about the point moves away from them and grows, as long as
/// its middle is on the slab and it still holds the point. On the outline its middle keeps to the outline.
/// </summary>
internal sealed class Bays
{
    /// <summary>A circle that gains less than this for the distance that it moves is between two sides of one span.</summary>
    private const double LeastGain = 0.2;

    /// <summary>In inches: how closely a middle is found, and how far beyond a circle a bearer still touches it.</summary>
    private const double Close = 0.1, Slack = 24;

    private readonly PlanArea slab;
    private readonly PlanLine[] outline;
    private readonly SpanCircle[] ofNodes;

    public Bays(IReadOnlyList<Bearer> bearers, PlanArea slab, PlateMesh mesh)
    {
        (Bearers, this.slab, outline) = ([.. bearers], slab, [.. PlanLine.Around(slab.Rings[0])]);
        PlanPoint[] nodes = [.. mesh.Nodes];
        var (clear, onOutline) = (Array.ConvertAll(nodes, at => Clear(Bearers, at)), Array.ConvertAll(nodes, IsOnOutline));
        var (uphill, own) = (Uphill(mesh, nodes, clear, onOutline), new SpanCircle?[nodes.Length]);
        var (grown, middles) = (new SpanCircle?[nodes.Length], new Dictionary<(double, double), SpanCircle>());
        for (var node = 0; node < nodes.Length; node++)
        {
            if (uphill[node] == node)
            {
                var bay = grown[node] = Grown(nodes[node], onOutline[node]);
                middles.TryAdd((Math.Round(bay.Middle.X / Slack), Math.Round(bay.Middle.Y / Slack)), bay);
            }
        }

        // The mesh takes each circle most of the way, so only a few are grown exactly.
        SpanCircle OfNode(int start)
        {
            var (node, top) = (start, start);
            while (uphill[top] != top)
                top = uphill[top];
            if (grown[top]!.Holds(nodes[start]))
                return grown[top]!;
            while (node != top && nodes[start].DistanceTo(nodes[uphill[node]]) <= 1.01 * clear[uphill[node]])
                node = uphill[node];
            return own[node] ??= About(nodes[node], clear[node]);
        }

        (ofNodes, Widest) = ([.. nodes.Select((_, node) => OfNode(node))], [.. middles.Values]);
    }

    public Bearer[] Bearers { get; }

    /// <summary>Those that can grow no more: the middles of panels and of edges, and the tips of overhangs.</summary>
    public IReadOnlyList<SpanCircle> Widest { get; }

    public static bool Reaches(PlanLine[] edges, PlanPoint at)
    {
        foreach (var edge in edges)
        {
            var away = edge.Nearest(at) - at;
            if (away.Dot(away) <= 1.02 * PlanArea.Snap * PlanArea.Snap)
                return true;
        }

        return false;
    }

    public SpanCircle Of(int node) => ofNodes[node];

    public SpanCircle Of(PlanPoint at) => Grown(at, IsOnOutline(at));

    /// <summary>The point of each of a bay's bearers that lies nearest to a place, with its share of the level there.</summary>
    public (int Bearer, PlanPoint At, double Share)[] FeetOf(PlanPoint at, SpanCircle bay)
    {
        var (feet, sum) = (new (int Bearer, PlanPoint At, double Share)[bay.Bearers.Length], 0.0);
        for (var i = 0; i < feet.Length; i++)
        {
            // Between two opposite bearers, the inverse of the distance gives a straight line.
            var foot = Bearers[bay.Bearers[i]].Line.Nearest(at);
            feet[i] = (bay.Bearers[i], foot, 1 / (foot.DistanceTo(at) + 1e-6));
            sum += feet[i].Share;
        }

        foreach (ref var foot in feet.AsSpan())
            foot.Share /= sum;
        return feet;
    }

    private static double Clear(Bearer[] bearers, PlanPoint at)
    {
        var least = double.PositiveInfinity;
        foreach (var bearer in bearers)
        {
            var away = bearer.Line.Nearest(at) - at;
            least = double.MinNative(least, away.Dot(away));
        }

        return Math.Sqrt(least);
    }

    // For each node, the neighbour toward which its circle grows fastest, or else itself.
    private static int[] Uphill(PlateMesh mesh, PlanPoint[] nodes, double[] clear, bool[] onOutline)
    {
        var (uphill, gains) = (Enumerable.Range(0, nodes.Length).ToArray(), new double[nodes.Length]);
        foreach (var triangle in mesh.Triangles)
        {
            for (var i = 0; i < 3; i++)
            {
                var (one, other) = (triangle[i], triangle[(i + 1) % 3]);
                var (low, high) = clear[one] < clear[other] ? (one, other) : (other, one);
                var gain = (clear[high] - clear[low]) / nodes[low].DistanceTo(nodes[high]);
                if (gain > Math.Max(LeastGain, gains[low]) && (onOutline[high] || !onOutline[low]))
                    (uphill[low], gains[low]) = (high, gain);
            }
        }

        return uphill;
    }

    // Away from each bearer that is about the nearest, and between each two.
    private static List<PlanPoint> WaysOut(Bearer[] bearers, PlanPoint at, double within)
    {
        var ways = new List<PlanPoint>();
        foreach (var bearer in bearers)
        {
            var away = at - bearer.Line.Nearest(at);
            if (away.Length <= within && away.Length > 1e-6)
                ways.Add(away.Unit);
        }

        for (int i = 1, count = ways.Count; i < count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if ((ways[i] + ways[j]).Length > 2 * LeastGain)
                    ways.Add((ways[i] + ways[j]).Unit);
            }
        }

        return ways;
    }

    private static PlanPoint Onto(PlanLine[] edges, PlanPoint at) => edges.MinBy(edge => edge.DistanceTo(at)).Nearest(at);

    private bool IsOnOutline(PlanPoint at) => Reaches(outline, at);

    private SpanCircle Grown(PlanPoint start, bool onOutline)
    {
        var (middle, radius) = (start, Clear(Bearers, start));
        var (reach, near) = (0.0, Bearers);
        for (var step = radius / 2; step > Close;)
        {
            // A trial circle lies within this reach of the start.
            if (2 * radius + 2 * step > reach)
            {
                reach = 3 * radius + 2 * step;
                near = Array.FindAll(Bearers, bearer => bearer.Line.DistanceTo(start) <= reach);
            }

            var (from, before) = (middle, radius);
            foreach (var way in WaysOut(near, from, before + step))
            {
                var next = from + way * step;
                if (Clear(near, next) <= radius)
                    continue;
                next = onOutline ? Onto(outline, next) : slab.Holds(next) ? next : Onto(slab.Edges, next);
                var clear = Clear(near, next);
                if (
                    clear > radius
                    && clear - before > LeastGain * Math.Max(Close, next.DistanceTo(from))
                    && next.DistanceTo(start) <= clear
                )
                    (middle, radius) = (next, clear);
            }

            step = radius > before ? step : step / 2;
        }

        return About(middle, radius);
    }

    // A bearer that lies behind a nearer one, or close beside it, adds nothing.
    private SpanCircle About(PlanPoint middle, double radius)
    {
        var near = new List<(double Distance, int Index)>();
        for (var i = 0; i < Bearers.Length; i++)
        {
            var distance = Bearers[i].Line.DistanceTo(middle);
            if (distance <= 1.1 * radius + Slack)
                near.Add((distance, i));
        }

        near.Sort();
        var touched = new List<int>();
        PlanPoint Toward(int bearer) => (Bearers[bearer].Line.Nearest(middle) - middle).Unit;
        foreach (var (_, index) in near)
        {
            if (!touched.Exists(other => !(Toward(other).Dot(Toward(index)) < 0.6)))
                touched.Add(index);
        }

        return new(middle, radius, [.. touched], Reaches(slab.Edges, middle));
    }
}

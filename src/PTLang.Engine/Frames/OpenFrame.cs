using PTLang.Engine.Actions;
using PTLang.Engine.Frames.Bending;
using PTLang.Engine.Loads;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Tendons;

namespace PTLang.Engine.Frames;

/// <summary>A frame while its pour strips are open. The cantilevers of a shored bay rest their tips on shores, which cannot pull.</summary>
internal sealed class OpenFrame
{
    /// <summary>A tip feels the shores of other strips only through a whole span, so few sweeps settle them all.</summary>
    private const int Sweeps = 40;

    private readonly FrameModel model;
    private readonly Structure structure;

    /// <summary>Each with the frame under a unit push from it.</summary>
    private readonly (int Member, double X, Response Lift)[] shores;

    public OpenFrame(FrameModel model)
    {
        (this.model, structure) = (model, model.Opened(_ => true));
        shores =
        [
            .. from member in model.Members
               where member.Member.Gap is { Shored: true }
               from x in new[] { member.Member.Gap!.From, member.Member.Gap.To }
               select (member.Index, x, structure.Carry([Loading.Point(member, x, -1)]).Response()),
        ];
    }

    /// <summary>Before the strips are cast.</summary>
    /// <param name="weight">The share of the self-weight that no formwork carries.</param>
    public Condition At(
        string name, Phase phase, double fc, IReadOnlyList<Load> loads, IEnumerable<(TendonPath, Piecewise)> tendons, double weight = 1
    ) => Of(name, phase, fc, Weights(cast: false).Select(part => part with { Distributed = part.Distributed * weight }), loads, tendons);

    /// <summary>With the wet strips, the construction load and the early loads, and the effective force: a state of service.</summary>
    public Condition Casting(IEnumerable<StressedTendon> tendons)
    {
        var live = model.Frame.Members.Max(member => member.Gap?.ConstructionLoad ?? 0);
        var workers =
            from member in model.Members
            where live > 0 && member.Member.Gap is not { Shored: true }
            select new Load(member.Index, LoadKind.Live, LoadForm.Area, 0, member.Length, live, live) { Group = "construction" };
        Load[] loads = [.. model.Frame.Loads.Where(model.IsEarly), .. workers];
        var stressed = tendons.Select(tendon => (tendon.Path, tendon.Effective));
        return Of(Closure.Casting, Phase.Service, model.Frame.Concrete.Fc, Weights(cast: true), loads, stressed);
    }

    /// <summary>Without the shores.</summary>
    public Response Impose(IEnumerable<(int Member, Piecewise Curvature)> curvatures) => structure.Impose(curvatures).Response();

    private Condition Of(
        string name,
        Phase phase,
        double fc,
        IEnumerable<Loading> weights,
        IReadOnlyList<Load> loads,
        IEnumerable<(TendonPath, Piecewise)> tendons
    )
    {
        var dead = structure.Carry(model.WithOverhangs(weights).Concat(model.DeadOf(loads))).Response();
        var prestress = model.WithCarried(Prestress.Of(structure, model.Members, tendons, model.Whole), loads, structure);

        // The shores that bear take a part of each action, which keeps its own load factor.
        var bearing = Array.ConvertAll(Pushes(dead + prestress.Secondary, null), force => force > 0);
        Response Shored(Response action) =>
            Pushes(action, bearing).Zip(shores, (force, shore) => shore.Lift * force).Aggregate(action, (sum, lift) => sum + lift);
        prestress = prestress with { Secondary = Shored(prestress.Secondary) };
        return new(name, phase, fc, model.Members, model.Whole, Shored(dead), prestress, model.Variable(loads, [], structure));
    }

    /// <param name="bearing">The shores that hold their tips both ways; null to let each push and none pull.</param>
    private double[] Pushes(Response action, bool[]? bearing)
    {
        double[] Sags(Response under) => Array.ConvertAll(shores, shore => under.On(shore.Member).Deflection.At(shore.X));
        var (sags, lifts, forces) = (Sags(action), Array.ConvertAll(shores, shore => Sags(shore.Lift)), new double[shores.Length]);
        for (var step = 0; step < Sweeps * shores.Length; step++)
        {
            var i = step % shores.Length;
            var wanted = forces[i] - sags[i] / lifts[i][i];
            var change = (bearing?[i] ?? wanted > 0 ? wanted : 0) - forces[i];
            forces[i] += change;
            for (var j = 0; j < sags.Length; j++)
                sags[j] += change * lifts[i][j];
        }

        return forces;
    }

    // A shored strip is cast on its shores.
    private IEnumerable<Loading> Weights(bool cast) =>
        model.SelfWeights.SelectMany<Loading, Loading>(all =>
            model.Frame.Members[all.Member] is { Gap: { } gap } member && (gap.Shored || !cast)
                ? [all.Within(0, gap.From), all.Within(gap.To, member.Length)]
                : [all]
        );
}

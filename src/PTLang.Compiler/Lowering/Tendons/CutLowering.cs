using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Design.Existing;
using PTLang.Design.Tendons;
using PTLang.Engine.Tendons;

namespace PTLang.Compiler.Lowering.Tendons;

/// <summary>The cuts in the tendons of an existing frame.</summary>
internal sealed class CutLowering(PropertyReader top, DesignBasis basis)
{
    private readonly FrameContext context = top.Context;
    private readonly Frame frame = basis.Frame;

    public static CutEnds EndsOf(PropertyReader read) =>
        read.Flag(CutKeys.Anchored) is true ? CutEnds.Anchored
        : read.Flag(CutKeys.Grouted) is false ? CutEnds.Loose
        : CutEnds.Free;

    /// <summary>Of an opening in a plate; null if it is cast with the slab.</summary>
    public static CutEnds? OfOpening(PropertyReader read)
    {
        if (read.Has(CutKeys.New) && read.Flag(CutKeys.New) is true)
            return EndsOf(read);
        read.ObjectTo(_ => CutErrors.NotNew, CutKeys.Anchored, CutKeys.Grouted);
        return null;
    }

    public DesignBasis Of(IReadOnlyList<TendonPlan> plans)
    {
        if (!basis.Criteria.Existing)
        {
            foreach (var statement in context.Sound(Keyword.Cut))
                context.Say(statement.Head, CutErrors.NotExisting);
            return basis;
        }

        foreach (var name in plans.Where(plan => plan.Auto).Select(plan => plan.Tendon.Name).Take(1))
            top.Say(FrameKeys.Existing, CutErrors.Automatic(name));
        var cuts = context.Sound(Keyword.Cut).SelectMany(CutsOf).ToLookup(each => each.Tendon, each => each.Cut);
        return basis with
        {
            Frame = frame with { Tendons = [.. frame.Tendons.Select(tendon => tendon with { Cuts = [.. cuts[tendon.Name]] })] },
        };
    }

    private IEnumerable<(string Tendon, TendonCut Cut)> CutsOf(BoundStatement statement)
    {
        if (context.Faulty || context.Named(Keyword.Tendon, statement.Name, statement.At(statement.Labels[0].Span))?.Name is not { } name)
            yield break;
        var tendon = frame.Tendons.First(each => each.Name == name);
        foreach (var (index, read) in context.OnMembers(statement, frame.Members))
        {
            var middle = frame.Starts()[index] + read.Position(CutKeys.At, frame.Members[index]);
            var (half, strands) = (read.Number(CutKeys.Length) / 2, read.Number(CutKeys.Strands, tendon.Strands));
            if (context.Faulty || double.IsNaN(middle + half + strands))
                continue;
            if (!new TendonPath(frame, tendon).Parts.Any(part => middle >= part.From - 1e-6 && middle <= part.To + 1e-6))
                read.Say(CutKeys.At, CutErrors.NotThere(name, frame.Members[index]));
            else if (strands > tendon.Strands + 0.005)
                read.Say(CutKeys.Strands, CutErrors.TooMany(tendon));
            else
                yield return (
                    name,
                    NewCuts.Of(basis, tendon, (middle - half, middle + half), Math.Min(strands, tendon.Strands), EndsOf(read))
                );
        }
    }
}

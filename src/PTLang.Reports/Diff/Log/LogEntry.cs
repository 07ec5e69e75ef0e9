using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Reports.Views;

namespace PTLang.Reports.Diff.Log;

/// <summary>The worst of a revision's frames' chief checks.</summary>
public sealed record WorstCheck(CheckKind Kind, string Frame, string Where, string Phrase, Rating Rating);

/// <summary>How a design stood at one commit. It keeps only figures, so a long history takes little memory.</summary>
public sealed record LogEntry(string Commit, DateTimeOffset Date, string Author, string Subject)
{
    /// <summary>Whether a shallow clone's history starts here, so that the change may be an earlier commit's.</summary>
    public bool Shallow { get; init; }

    public bool Compiles { get; private init; }

    public VerdictTally Standing { get; private init; }

    public WorstCheck? Worst { get; private init; }

    /// <summary>Of all its frames together; null if it has none, or does not compile.</summary>
    public TakeOff? Quantities { get; private init; }

    /// <summary>The words that follow their cost; null without them.</summary>
    public string? CostIn { get; private init; }

    /// <summary>Those of its first frame.</summary>
    public UnitSystem? Units { get; private init; }

    public string Verdict => !Compiles ? "does not compile" : Standing is { Frames: 0, NotChecked: 0 } ? "no frames" : Standing.Verdict;

    /// <summary>This commit, with the verdict and the figures of the files that it left.</summary>
    public LogEntry With(IReadOnlyList<CheckedFile> files)
    {
        if (files.Any(file => file.HasErrors))
            return this;
        var views = new DesignViews(files);
        var checks =
            from frame in views.Frames
            let check = GoverningChecks.Chief(frame.Design.Governing)
            where check?.Rating is not null
            let site = check.Site
            select new WorstCheck(check.Kind, frame.Name, site.NameIn(frame.Frame), site.PhraseIn(frame.Frame), check.Rating!.Value);
        return this with
        {
            Compiles = true,
            Standing = views.Standing,
            Worst = checks.MaxBy(check => Math.Round(check.Rating.Severity, 6)),
            Quantities = views.Total,
            CostIn = views.Frames.Count > 0 ? views.CostIn : null,
            Units = views.Frames.Concat<DesignView>(views.Plates).FirstOrDefault()?.Units,
        };
    }
}

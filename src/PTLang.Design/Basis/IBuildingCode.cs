namespace PTLang.Design.Basis;

/// <summary>A building code, as far as it decides what a file may say and what is left unsaid. Nothing asks which code it is.</summary>
public interface IBuildingCode
{
    /// <summary>As a file writes it.</summary>
    string Name { get; }

    /// <summary>As a report cites it.</summary>
    string Title { get; }

    /// <summary>Whether the bars behind this strand's anchors in a slab are prescribed, and not calculated.</summary>
    bool PrescribesSlabAnchorsOf(Strand strand) => false;

    /// <summary>Defaults that differ from the language's own, by "statement.property", as a file would write them.</summary>
    IReadOnlyDictionary<string, string> Defaults { get; }

    Vocabulary Vocabulary { get; }

    /// <summary>The strength by fc and the age in days, or null where tests must give it. Null in a code that has no such rule.</summary>
    Func<double, double, CodeSettings, double?>? StrengthByAge => null;

    /// <summary>The share of a bearing's width that lowers the moment over it, where the member only rests on it.</summary>
    double BearingShare => 0;

    /// <summary>The share of fpu that strand is jacked to, where the limits allow it.</summary>
    double UsualJacking => 0.80;

    /// <summary>The most that a strand may have while it is stressed.</summary>
    StressingLimits StressingLimitsOf(Strand strand, CodeSettings settings);

    /// <summary>The final deflection under sustained load over the elastic one, as far as it is known before any analysis.</summary>
    double LongTermFactorOf(CodeSettings settings) => 3;

    /// <summary>Of one strand from a free end, as if it were pretensioned.</summary>
    StrandBond BondOf(DesignBasis basis, Strand strand);

    double ModulusOf(double fc, double weight);

    double LambdaOf(double weight);

    /// <summary>How far the effective flange reaches beyond the web on one side.</summary>
    double FlangeOverhang(double slab, double available, double clearSpan, bool oneSided);

    /// <summary>The cover to use where the file gives none, with room for the stirrup in a beam.</summary>
    /// <param name="basis">It may still lack its tendons and its cover, which both follow from this.</param>
    /// <param name="strands">Those of the tendons to come.</param>
    /// <param name="prestressed">Whether any of them runs the member's length.</param>
    Cover CoverFor(DesignBasis basis, int member, IEnumerable<Strand> strands, bool prestressed);

    /// <summary>What this code does not allow or cannot do, each by the property that asks for it.</summary>
    IEnumerable<(string Property, string Reason)> Refusals(DesignBasis basis);
}

using PTLang.Design.Results;

namespace PTLang.Design.Tendons.Optimising;

/// <summary>What the linear model says of one member. It only orders the search: no figure of it reaches a result.</summary>
/// <param name="Excess">By how many psi it passes a limit that is sure to fail it.</param>
internal readonly record struct MemberEstimate(double Merit, double Excess)
{
    /// <summary>The penalty for one psi of excess, as a share of the cost of the steel. It is well above what fixing it costs.</summary>
    private const double Penalty = 0.02;

    /// <summary>An inch of missing cover counts as this many psi, and so does a ratio that is over by one.</summary>
    private const double AsStress = 1000;

    public static MemberEstimate Of(
        LinearModel model,
        int member,
        List<EstimatedRun> runs,
        (double Left, double Right) secondary,
        double deflection,
        TrialDeflection sag
    )
    {
        var (samples, length, criteria) = (model.Samples[member], model.Space.Frame.Members[member].Length, model.Space.Basis.Criteria);

        // The worst of each region counts: the top at the left, the top at the right, and the bottom.
        Span<double> excess = [0, 0, 0],
            bars = [0, 0, 0];
        for (var i = 0; i < samples.Length; i++)
        {
            var (sample, top) = (samples[i], samples[i].Place.X < length / 2 ? 0 : 1);
            var (force, primary, initial, early) = (0.0, 0.0, 0.0, 0.0);
            foreach (var (influence, strands, heights, half) in runs)
            {
                if (influence.Forces[i] <= 0)
                    continue;
                var height = TendonInfluence.Sum(influence.Heights, i, heights);
                var (late, first, arm) = (strands * influence.Forces[i], strands * influence.Initial[i], height - sample.Centroid);
                (force, primary, initial, early) = (force + late, primary + late * arm, initial + first, early + first * arm);
                excess[top] = Math.Max(excess[top], AsStress * (height + half + model.Covers[member].Top - sample.Top.Height));
                excess[2] = Math.Max(excess[2], AsStress * (sample.Bottom.Height + model.Covers[member].Bottom + half - height));
            }

            if (!sample.Checked)
                continue;
            var moment = secondary.Left + (secondary.Right - secondary.Left) * sample.Place.X / length;
            var atTransfer = early + model.TransferRatio * moment + sample.Weight;
            var section = new SectionEstimate(model, member, sample, force, primary, moment, initial, atTransfer);
            var (above, below) = (section.At(sample.Top, sample.Bottom), section.At(sample.Bottom, sample.Top));
            (excess[top], bars[top]) = (Math.Max(excess[top], above.Excess), Math.Max(bars[top], above.Bars));
            (excess[2], bars[2]) = (Math.Max(excess[2], below.Excess), Math.Max(bars[2], below.Bars));
        }

        var lifted = criteria.Code.LongTermFactorOf(criteria.Settings) * deflection;
        var doubtful =
            Math.Max(0, Math.Max(sag.Down + lifted, -sag.Up - lifted) - sag.Allowed) / (length / 240) + OutOfRange(model, member, runs);
        var volume = (bars[0] + bars[1]) * (length / 5 + 12) + bars[2] * length / 2;
        var penalties = Penalty * Math.Max(1, model.SteelCost) * (excess[0] + excess[1] + excess[2] + AsStress * doubtful);
        return new(volume * TakeOff.SteelDensity * criteria.Prices.Rebar + penalties, Math.Max(excess[0], Math.Max(excess[1], excess[2])));
    }

    private static double OutOfRange(LinearModel model, int member, List<EstimatedRun> runs)
    {
        var (middle, lift, force) = (model.Samples[member].Length / 2, 0.0, 0.0);
        foreach (var (influence, strands, heights, _) in runs)
            (lift, force) = (lift + strands * TendonInfluence.Sum(influence.Lifts, 0, heights), force + strands * influence.Forces[middle]);
        double? share = model.DeadLoads[member] > 0 ? lift / model.DeadLoads[member] : null;
        var stated = model.Space.Basis.Criteria.Limits.Balanced is { } bounds && share is { } own
            ? Math.Max(0, Math.Max(bounds.Least - own, own - bounds.Most))
            : 0;
        return stated + (model.Practice?.Beyond(member, (force / model.Samples[member][middle].GrossArea, share)) ?? 0);
    }

    /// <param name="AtTransfer">The whole moment then.</param>
    private readonly record struct SectionEstimate(
        LinearModel Model,
        int Member,
        Sample Sample,
        double Force,
        double Primary,
        double Secondary,
        double Initial,
        double AtTransfer
    )
    {
        /// <summary>The excess of the stresses under the loads that stretch a face, and roughly the bars that it needs.</summary>
        public (double Excess, double Bars) At(FaceSample face, FaceSample other)
        {
            var (limits, precompression) = (Model.Limits[Member], Force / Sample.GrossArea);
            var excess = Math.Max(Model.Precompression.Least - precompression, precompression - Model.Precompression.Most);
            var bars = Math.Max(face.Minimum, ForStrength(face, other));
            if (Force <= 0)
                return (Model.Rules.LeastPrecompression, bars);
            foreach (var load in face.Loads)
            {
                var (tension, compression) = Stresses(face, other, load.Factor * Force, load.Moment + load.Factor * (Primary + Secondary));
                excess = Math.Max(excess, Math.Max(tension - limits.Tension, compression - limits.Compression));
                if (face.Modulus > 0 && tension > Model.Rules.BarsAbove)
                    bars = Math.Max(bars, ForTension(face, tension, compression));
            }

            if (!Model.HasOneTransfer)
                return (excess, bars);

            // Codes allow more at the ends of a simple span.
            var early = Stresses(face, other, Initial, AtTransfer);
            if (Model.Samples.Count > 1 || Math.Min(Sample.Place.X, Model.Samples[0][^1].Place.X - Sample.Place.X) > 2 * Sample.Depth)
                excess = Math.Max(excess, early.Compression - limits.TransferCompression);
            return (
                Math.Max(excess, early.Tension - limits.TransferTension),
                early.Tension > Model.TransferTension ? Math.Max(bars, ForTension(face, early.Tension, early.Compression)) : bars
            );
        }

        private (double Tension, double Compression) Stresses(FaceSample face, FaceSample other, double force, double moment) =>
            (moment / face.Modulus - force / Sample.Area, force / Sample.Area - moment / other.Modulus);

        // The block of tension, carried at half the yield stress.
        private double ForTension(FaceSample face, double tension, double compression) =>
            tension * face.Width * Sample.Depth * tension / (tension + Math.Max(0, compression)) / Model.Space.Basis.Criteria.Rebar.Fy;

        // A rectangular block, with the factors that codes have to within a few percent.
        private double ForStrength(FaceSample face, FaceSample other)
        {
            var (sagging, pull) = (Math.Sign(face.Modulus), Force * face.Gain);
            var arm = sagging * (other.Height - Sample.Centroid) - pull / (1.7 * Model.Space.Frame.Concrete.Fc * other.Width);
            var lacking = sagging * (face.Factored + Secondary) / 0.9 - Math.Max(0, pull * arm - sagging * Primary * face.Gain);
            return lacking / (Model.Space.Basis.Criteria.Rebar.Fy * 0.8 * Sample.Depth);
        }
    }
}

using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Basis;
using PTLang.Design.Steel;
using PTLang.Engine.Model;
using static PTLang.Engine.Quantities.Units;

namespace PTLang.Compiler.Lowering;

/// <summary>Concrete, strand, bars and columns. Each is null where its declaration has a mistake.</summary>
internal static class Materials
{
    // ASTM A416 Grade 270, in inches and by its metric names, and the usual sizes of EN 10138-3.
    private static readonly (double Diameter, double Area)[] StandardStrands =
    [
        (0.375, 0.085),
        (0.4375, 0.115),
        (0.5, 0.153),
        (0.6, 0.217),
        (0.7, 0.294),
        .. new (double Diameter, double Area)[] { (9.3, 52), (12.5, 93), (12.9, 100), (15.2, 139), (15.7, 150) }.Select(size =>
            (size.Diameter * Millimetre, size.Area * Millimetre * Millimetre)
        ),
    ];

    public static Concrete? ConcreteOf(Reader user) => user.Context.Declared(user.Declaration("concrete"), read =>
        {
            var (fc, weight, code) = (read.Number("fc"), read.Number("weight"), read.Context.Code);
            var fci = StrengthWhenStressed(read, user, fc);
            if (fci > fc * (1 + 1e-9))
                read.Say(CompilerErrors.OutOfRange, "fci", "The strength at stressing cannot be above fc.");
            return new Concrete(
                read.Block.Name,
                fc,
                fci,
                weight,
                read.Number("modulus", code.ModulusOf(fc, weight)),
                read.Number("lambda", code.LambdaOf(weight))
            );
        });

    public static Rebar? RebarOf(Reader frame) =>
        frame.Context.Declared(frame.Declaration("rebar") ?? frame.Context.Unwritten(DeclarationSchema.Rebar), read => new Rebar(
            CodeProperties.Read(read).Number("fy"),
            read.Bar("top"),
            read.Bar("bottom"),
            read.Bar("stirrup")
        ));

    public static Column? ColumnOf(Reader support, string name, Concrete concrete) =>
        support.Context.Declared(support.Declaration(name), read =>
        {
            CodeProperties.RefuseOthers(read);
            var diameter = read.Optional("diameter");
            var side = diameter * Math.Sqrt(Math.PI) / 2;
            if (diameter is null && !read.Has("c1") && !read.Has("c2"))
            {
                read.Lacks("'c1' and 'c2', or 'diameter'");
                return null;
            }

            if (!read.Has("concrete"))
                read.Assume("concrete", new WordValue(concrete.Name));
            return new Column(
                read.Block.Name,
                side ?? read.Number("c1"),
                side ?? read.Number("c2"),
                read.Number("height"),
                read.Choice<FarEnd>("far-end")!.Value,
                (ConcreteOf(read) ?? concrete).Modulus
            )
            {
                Diameter = diameter,
            };
        });

    /// <summary>The strand that a tendon names, or else its frame's, or else one with every default.</summary>
    public static Strand? StrandOf(Reader user, Reader frame, bool calculated) =>
        frame.Context.Declared(
            (user.Block.Schema.Property("strand") is null ? null : user.Declaration("strand"))
                ?? frame.Declaration("strand")
                ?? frame.Context.Unwritten(DeclarationSchema.Strand),
            read =>
            {
                var (diameter, fpu, low) = (read.Number("diameter"), read.Number("fpu"), read.Word("relaxation") is "low");
                var standard = StandardStrands
                    .Where(size => Math.Abs(size.Diameter - diameter) < 0.002)
                    .Select(size => (double?)size.Area)
                    .FirstOrDefault();
                if (standard is null && !read.Has("area"))
                    read.Lacks("'area', since its diameter is not a standard one");
                var stated = read.ShareOf("jacking", fpu);
                var strand = new Strand(
                    read.Block.Name,
                    diameter,
                    read.Number("area", standard ?? double.NaN),
                    fpu,
                    read.Number("modulus"),
                    read.ShareOf("fse", fpu) ?? read.Assume("fse", (low ? 173 : 162) * Ksi)
                )
                {
                    LowRelaxation = low,
                    Bonded = read.Flag("bonded") is true,
                    Duct = read.Numbers("duct") is [var width, ..] sizes ? new(width, sizes[^1]) : null,
                    JackingStress = stated ?? read.Context.Code.UsualJacking * fpu,
                };
                Judge(CodeProperties.Read(read), strand, calculated);
                if (!calculated && read.Has("long-term-loss") && read.Peek("long-term-loss") is not null)
                    read.NoEffect("without 'losses = calculated': 'fse' gives the effective stress", "long-term-loss");
                if (!strand.Bonded && read.Has("duct-material") && !read.Context.HasHeirs(read.Block))
                    read.NoEffect("on unbonded strand", "duct-material");
                return WithLosses(read, strand, calculated) with
                {
                    JackedWithin = stated is null ? read.Context.Code.StressingLimitsOf(strand, read.Context.Settings) : null,
                };
            }
        );

    /// <summary>The strands of a frame's tendons. They are read here only for a code that has a use for them before the tendons are.</summary>
    public static Strand[] StrandsOf(Reader frame, bool calculated) =>
        !CodeSchema.Brought(frame.Context.Code, "strand").Any()
            ? []
            :
            [
                .. frame
                    .Context.Sound("tendon")
                    .Select(block => StrandOf(frame.Context.Read(block, new("tendon", block.Name)), frame, calculated))
                    .OfType<Strand>(),
            ];

    // Only the floor's own concrete is stressed, so only it has settings, and a strength by its age.
    private static double StrengthWhenStressed(Reader read, Reader user, double fc)
    {
        var ofFloor = user.Block.Keyword is not "column";
        if (ofFloor)
            CodeProperties.Read(read);
        else
            CodeProperties.RefuseOthers(read);
        if (read.Has("fci") || read.Context.Code.Ageing is not { } ageing)
            return read.ShareOf("fci", fc) ?? double.NaN;
        if (!ofFloor)
            return fc;
        if (ageing.StrengthAt(fc, user.Number("stressing-age"), read.Context.Settings) is { } strength)
            return read.Assume("fci", strength);
        user.Say(
            CompilerErrors.Missing,
            "stressing-age",
            "At so early an age the strength must come from tests. Give the concrete an 'fci', or stress later."
        );
        return double.NaN;
    }

    private static void Judge(Reader read, Strand strand, bool calculated)
    {
        if (strand.JackingStress > strand.Fpu)
            read.Say(CompilerErrors.OutOfRange, "jacking", "The stress at the jack cannot be above fpu.");
        if (strand.Fse > strand.JackingStress * (1 + 1e-9) && (!calculated || read.Has("fse")))
            read.Say(
                CompilerErrors.OutOfRange,
                read.Has("fse") ? "fse"
                    : read.Has("jacking") ? "jacking"
                    : "fpu",
                "The effective stress is above the stress at the jack. State a lower 'fse'."
            );
        if (strand.Duct is { } duct && Math.Min(duct.Width, duct.Height) < strand.Diameter)
            read.Say(FrameErrors.Geometry, "duct", "The duct is smaller than the strand.");
        if (strand is { Bonded: true, Duct: null })
            read.Say(FrameErrors.Doubtful, "bonded", "This bonded strand has no 'duct', so cover is taken to the bare strand.");
    }

    // A lump sum is held against friction too. A duct whose friction the file does not give then has the usual one of steel.
    private static Strand WithLosses(Reader read, Strand strand, bool calculated)
    {
        var (hasFriction, hasWobble) = (read.Has("friction"), read.Has("wobble") || read.Has("angular-wobble"));
        if (calculated && strand.Bonded && !(hasFriction && hasWobble))
            read.Lacks(
                "'friction', and 'wobble' or 'angular-wobble', before losses are calculated: the defaults are those of greased strand"
            );
        var friction = strand.Bonded && !hasFriction ? read.Assume("friction", 0.2) : read.Number("friction");
        var wobble =
            read.Has("angular-wobble") ? friction * read.Number("angular-wobble")
            : strand.Bonded && !hasWobble ? read.Assume("wobble", 0.0002 / Foot)
            : read.Number("wobble");
        var loss = calculated ? read.Optional("long-term-loss") : null;
        if (loss >= strand.JackingStress / 2)
            read.Say(
                CompilerErrors.OutOfRange,
                "long-term-loss",
                "This is half the stress at the jack, or more. Give the loss, not what is left."
            );
        return strand with
        {
            Friction = friction,
            Wobble = wobble,
            Seating = read.Number("seating"),
            LongTermLoss = loss,
        };
    }
}

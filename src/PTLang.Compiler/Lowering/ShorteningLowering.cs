using PTLang.Design.Basis;
using PTLang.Design.Shortening;
using PTLang.Engine.Model;

namespace PTLang.Compiler.Lowering;

internal static class ShorteningLowering
{
    /// <summary>Null where the frame leaves creep and shrinkage to the usual values.</summary>
    public static ShorteningBasis? Of(FrameContext context, Frame frame)
    {
        if (context.Single("shortening") is not { } block)
            return null;

        var (read, usual) = (context.Read(block, new("shortening")), ShorteningBasis.UsualFor(frame.Concrete));
        if (frame.Supports.All(support => support.Below is null))
            read.NoEffect("without a column below", "creep", "shrinkage");
        return new(read.Number("creep", usual.Creep), read.Number("shrinkage", usual.Shrinkage));
    }
}

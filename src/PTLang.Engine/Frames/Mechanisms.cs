using PTLang.Engine.Model;

namespace PTLang.Engine.Frames;

/// <summary>Finds what hinges and open pour strips leave free to turn.</summary>
public static class Mechanisms
{
    /// <summary>A support about which a part would fall, and whether only while the strips are open; null if all stands.</summary>
    public static (int Support, bool WhileOpen)? In(Frame frame)
    {
        var model = new FrameModel(frame);
        var whole = model.Unhinged();
        if (model.Permanent.LooseAt(whole) is { } always)
            return (always, false);
        return model.Opened(_ => true).LooseAt(whole) is { } support ? (support, true) : null;
    }
}

namespace BioSC.Evaluation.Nodes;

/// <summary>Runs over the stretch of a sorted set where some conditions hold. Each must change at most once along it.</summary>
internal sealed class WindowStep(SetNode node, int slot, ValueNode[] conditions, Step next) : Step
{
    public override bool Run(Frame frame)
    {
        var set = node.Evaluate(frame);
        var (first, last) = (0, set.Count - 1);
        foreach (var condition in conditions)
        {
            var (atFirst, atLast) = (Holds(first), Holds(last));
            if (!atFirst && !atLast)
            {
                return true;
            }

            var (low, high) = (first, last);
            while (atFirst != atLast && high - low > 1)
            {
                var middle = low + ((high - low) / 2);
                (low, high) = Holds(middle) == atFirst ? (middle, high) : (low, middle);
            }

            (first, last) = (atFirst ? first : high, atLast ? last : low);

            bool Holds(int position)
            {
                frame.Slots[slot] = set.At(position, 0);
                return condition.IsTrue(frame);
            }
        }

        for (var position = first; position <= last; position++)
        {
            frame.Slots[slot] = set.At(position, 0);
            if (!next.Run(frame))
            {
                return false;
            }
        }

        return true;
    }
}

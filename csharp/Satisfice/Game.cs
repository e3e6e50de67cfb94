#nullable enable
using System;
using System.Text;
using static Satisfice.Native;

namespace Satisfice
{
    /// <summary>A game with its parameters set. It is safe to share between threads.</summary>
    public sealed class Game : IDisposable
    {
        private readonly Handle handle;
        private readonly BoxedRules? rules;

        private Game(Status status, Handle handle, BoxedRules? rules = null)
        {
            (this.handle, this.rules) = (handle, rules);
            Check(status);
        }

        /// <summary>Hears what is odd but no error, such as levels that came out uneven.</summary>
        public static event Action<string>? Warning;

        /// <summary>A game that ships, such as "connect4". Settings are YAML or JSON: "goal: 50".</summary>
        public static Game Named(string name, string? settings = null) =>
            new Game(satisfice_game_named(Utf8(name), Utf8(settings), out Handle made), made);

        /// <summary>The game in the text of a .yaml, .efg or .nfg file.</summary>
        public static Game FromText(string text)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            return new Game(satisfice_game_from_text(bytes, (IntPtr)bytes.Length, out Handle made), made);
        }

        /// <summary>Levels and models know it by its name. Facts are YAML or JSON: "usual_depth: 4".</summary>
        public static Game FromRules<TState>(Rules<TState> rules, string name, string? facts = null)
            where TState : notnull
        {
            BoxedRules boxed = rules.Boxed();
            byte[]? itsName = Utf8(name), itsFacts = Utf8(facts);
            return new Game(satisfice_game_from_rules(Callbacks.TableOf(boxed), itsName, itsFacts, out Handle made), made, boxed);
        }

        public Position Start() => PositionFromText("");

        public Position PositionFromText(string text) =>
            new Position(this, satisfice_position_from_text(handle, Utf8(text), out Handle made), made);

        /// <summary>The position of one of your own states, which must not change afterwards.</summary>
        public Position PositionOf(object state)
        {
            if (rules == null || !rules.StateType.IsInstanceOfType(state))
                throw new SatisficeException(Status.BadInput, "this is not a state of this game's rules");
            return new Position(this, satisfice_position_from_state(handle, Callbacks.Keep(state), out Handle made), made);
        }

        /// <summary>From a preset's name, settings, or both: "level3", "level6,gamma=-1".</summary>
        public Agent LoadAgent(string text, Files? files = null) =>
            new Agent(this, satisfice_agent_load(handle, Utf8(text), files?.Handle ?? None, out Handle made), made);

        /// <summary>For a difficulty slider: any number from 1 to 6.</summary>
        public Agent AgentAtLevel(double level, Files? files = null) =>
            new Agent(this, satisfice_agent_at_level(handle, level, files?.Handle ?? None, out Handle made), made);

        /// <summary>Learns an estimate by self-play, and keeps it among the files under the name given.</summary>
        public Job StartLearning(Files files, string model, Options options) =>
            new Job(this, satisfice_learn(handle, files.Handle, Utf8(model), Options.For(options, true), out Handle made), made);

        /// <summary>Puts six evenly spaced levels among the files.</summary>
        public Job StartCalibrating(Files files, string? model = null, Options? options = null) =>
            new Job(this, satisfice_calibrate(handle, files.Handle, Utf8(model), Options.For(options, true), out Handle made), made);

        public void Dispose() => handle.Dispose();

        internal static void Warn(string warning) => Warning?.Invoke(warning);
        internal void Check(Status status) => Native.Check(status, rules);
    }
}

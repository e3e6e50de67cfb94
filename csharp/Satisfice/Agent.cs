#nullable enable
using System;
using static Satisfice.Native;

namespace Satisfice
{
    /// <summary>An opponent. It works on one question at a time.</summary>
    public sealed class Agent : IDisposable
    {
        private readonly Game game;
        private readonly Handle handle;

        internal Agent(Game game, Status status, Handle handle)
        {
            (this.game, this.handle) = (game, handle);
            game.Check(status);
        }

        /// <summary>One exact draw of its move, made on this thread.</summary>
        public Result Choose(Position position, Options? options = null) => Finish(Choosing(position, options, false));
        /// <summary>The same on another thread, for a frame loop to poll.</summary>
        public Job StartChoosing(Position position, Options? options = null) => Choosing(position, options, true);

        /// <summary>Its value of each move, and how likely it is to play it.</summary>
        public Result Solve(Position position, Options? options = null) => Finish(Solving(position, options, false));
        public Job StartSolving(Position position, Options? options = null) => Solving(position, options, true);

        public void Dispose() => handle.Dispose();

        private Job Choosing(Position position, Options? options, bool inBackground) =>
            new Job(game, satisfice_choose(handle, position.Handle, Options.For(options, inBackground), out Handle task), task);

        private Job Solving(Position position, Options? options, bool inBackground) =>
            new Job(game, satisfice_solve(handle, position.Handle, Options.For(options, inBackground), out Handle task), task);

        private static Result Finish(Job job)
        {
            using (job) return job.Wait();
        }
    }
}

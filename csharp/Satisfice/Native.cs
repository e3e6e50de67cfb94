// satisfice.h, line for line.
#nullable enable
using System;
using System.Runtime.InteropServices;
using System.Text;

namespace Satisfice
{
    internal sealed class Handle : SafeHandle
    {
        public Handle() : base(IntPtr.Zero, true) { }
        public override bool IsInvalid => handle == IntPtr.Zero;
        protected override bool ReleaseHandle() => Native.satisfice_free(handle) == Status.Ok;
    }

#pragma warning disable CS0649 // The library fills these in.
    internal struct PositionInfo
    {
        public IntPtr Size, Text, Picture, State;
        public ulong MoveCount;
        public int Turn, Players;
    }

    internal struct MoveInfo
    {
        public IntPtr Size, Name;
        public long Number;
        public double Prior, Value, Probability;
    }

    internal struct FileInfo
    {
        public IntPtr Size, Name, Bytes, ByteCount;
    }

    internal struct TaskOptions
    {
        public IntPtr Size, KeepGoing, User, Memory;
        public ulong Seed;
        public double Seconds;
        public ulong Nodes, Games;
        public int Depth, Threads, InBackground;
    }

    internal struct TaskResult
    {
        public IntPtr Size, Move, Json, MoveCount;
        public long Number;
        public ulong Work;
        public double Value;
        public int Depth;
    }
#pragma warning restore CS0649

    internal static unsafe class Native
    {
        private const string Library = "satisfice_c";
        public static readonly Handle None = new Handle();

        // A task must not call rules whose code has gone, as when Unity's editor reloads scripts.
        static Native()
        {
            AppDomain.CurrentDomain.DomainUnload += (_, _) => satisfice_free_all();
            AppDomain.CurrentDomain.ProcessExit += (_, _) => satisfice_free_all();
        }

        /// <summary>Every struct of the interface begins with its size.</summary>
        public static T Sized<T>() where T : unmanaged
        {
            T value = default;
            *(IntPtr*)&value = (IntPtr)sizeof(T);
            return value;
        }

        public static byte[]? Utf8(string? text)
        {
            if (text != null && text.Contains('\0'))
                throw new SatisficeException(Status.BadInput, "text cannot hold the character U+0000");
            return text == null ? null : Encoding.UTF8.GetBytes(text + '\0');
        }

        public static string Text(IntPtr utf8) => Marshal.PtrToStringUTF8(utf8) ?? "";

        public static void Check(Status status, BoxedRules? rules = null)
        {
            if (status == Status.Ok)
            {
                IntPtr warnings = satisfice_warnings();
                if (*(byte*)warnings != 0) Game.Warn(Text(warnings));
                return;
            }
            if (status == Status.Cancelled) throw new OperationCanceledException(Text(satisfice_message()));
            Exception? cause = status == Status.RulesFailed ? rules?.Failure : null;
            throw new SatisficeException(status, cause?.Message ?? Text(satisfice_message()), cause);
        }

        [DllImport(Library)] public static extern IntPtr satisfice_message();
        [DllImport(Library)] public static extern IntPtr satisfice_warnings();
        [DllImport(Library)] public static extern Status satisfice_free(IntPtr handle);
        [DllImport(Library)] public static extern void satisfice_free_all();
        [DllImport(Library)] public static extern Status satisfice_game_named(byte[]? name, byte[]? settings, out Handle game);
        [DllImport(Library)] public static extern Status satisfice_game_from_text(byte[] bytes, IntPtr size, out Handle game);
        [DllImport(Library)] public static extern Status satisfice_game_from_rules(IntPtr[] rules, byte[]? name, byte[]? facts, out Handle game);
        [DllImport(Library)] public static extern Status satisfice_position_from_text(Handle game, byte[]? text, out Handle position);
        [DllImport(Library)] public static extern Status satisfice_position_from_state(Handle game, IntPtr state, out Handle position);
        [DllImport(Library)] public static extern Status satisfice_position_after(Handle position, byte[]? move, out Handle next);
        [DllImport(Library)] public static extern Status satisfice_position_describe(Handle position, ref PositionInfo info);
        [DllImport(Library)] public static extern Status satisfice_position_move(Handle position, IntPtr index, ref MoveInfo move);
        [DllImport(Library)] public static extern Status satisfice_position_draw(Handle position, ulong seed, ref MoveInfo move);
        [DllImport(Library)] public static extern Status satisfice_position_payoff(Handle position, int player, out double payoff);
        [DllImport(Library)] public static extern Status satisfice_files_new(out Handle files);
        [DllImport(Library)] public static extern Status satisfice_files_add(Handle files, byte[]? name, byte[] bytes, IntPtr size);
        [DllImport(Library)] public static extern Status satisfice_files_count(Handle files, out IntPtr count);
        [DllImport(Library)] public static extern Status satisfice_files_get(Handle files, IntPtr index, ref FileInfo file);
        [DllImport(Library)] public static extern Status satisfice_files_read_folder(Handle files, byte[]? folder);
        [DllImport(Library)] public static extern Status satisfice_files_write_folder(Handle files, byte[]? folder);
        [DllImport(Library)] public static extern Status satisfice_agent_load(Handle game, byte[]? text, Handle files, out Handle agent);
        [DllImport(Library)] public static extern Status satisfice_agent_at_level(Handle game, double level, Handle files, out Handle agent);
        [DllImport(Library)] public static extern Status satisfice_choose(Handle agent, Handle position, in TaskOptions options, out Handle task);
        [DllImport(Library)] public static extern Status satisfice_solve(Handle agent, Handle position, in TaskOptions options, out Handle task);
        [DllImport(Library)] public static extern Status satisfice_learn(Handle game, Handle files, byte[]? model, in TaskOptions options, out Handle task);
        [DllImport(Library)] public static extern Status satisfice_calibrate(Handle game, Handle files, byte[]? model, in TaskOptions options, out Handle task);
        [DllImport(Library)] public static extern Status satisfice_task_poll(Handle task, double seconds, ref TaskResult result);
        [DllImport(Library)] public static extern Status satisfice_task_move(Handle task, IntPtr index, ref MoveInfo move);
        [DllImport(Library)] public static extern Status satisfice_task_cancel(Handle task);
        [DllImport(Library)] public static extern Status satisfice_task_hurry(Handle task);
    }
}

#nullable enable
using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;
using static Satisfice.Native;

namespace Satisfice
{
    /// <summary>Levels and models, in memory.</summary>
    public sealed class Files : IDisposable
    {
        public Files()
        {
            Check(satisfice_files_new(out Handle made));
            Handle = made;
        }

        internal Handle Handle { get; }

        /// <summary>Replaces any file of that name, such as "level1.yaml".</summary>
        public void Add(string name, byte[] bytes) =>
            Check(satisfice_files_add(Handle, Utf8(name), bytes, (IntPtr)bytes.Length));

        public void ReadFolder(string folder) => Check(satisfice_files_read_folder(Handle, Utf8(folder)));
        public void WriteFolder(string folder) => Check(satisfice_files_write_folder(Handle, Utf8(folder)));

        public Dictionary<string, byte[]> ToDictionary()
        {
            Check(satisfice_files_count(Handle, out IntPtr count));
            var all = new Dictionary<string, byte[]>();
            FileInfo file = Sized<FileInfo>();
            for (int index = 0; index < (int)count; ++index)
            {
                Check(satisfice_files_get(Handle, (IntPtr)index, ref file));
                byte[] bytes = all[Text(file.Name)] = new byte[(int)file.ByteCount];
                Marshal.Copy(file.Bytes, bytes, 0, bytes.Length);
            }
            GC.KeepAlive(Handle);
            return all;
        }

        public void Dispose() => Handle.Dispose();
    }
}

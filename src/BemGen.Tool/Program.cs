using System.Runtime.InteropServices;
using System.Text;
using BemGen.Tool.Commands;

// A signal only cancels the work, so that files which were already written can be put back.
using var interrupted = new CancellationTokenSource();
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = true;
    interrupted.Cancel();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Interrupt);

// Most of what a command reads lives to its end, so a collection in a short run only copies it.
const long FirstBytesWithoutCollection = 256 * 1024 * 1024;
if (args is not ["lsp", ..] && GC.GetGCMemoryInfo().TotalAvailableMemoryBytes > 8 * FirstBytesWithoutCollection)
{
    GC.TryStartNoGCRegion(FirstBytesWithoutCollection);
}

return CommandLine.Run(args, Terminal.OfConsole(), interrupted.Token);

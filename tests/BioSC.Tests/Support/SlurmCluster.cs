using System.Diagnostics;

namespace BioSC.Tests.Support;

/// <summary>The private cluster of tools/with-slurm, started when first needed. It ends with its input, so it cannot outlive the tests.</summary>
public sealed class SlurmCluster : IDisposable
{
    private Process? _process;
    private string? _configuration;

    /// <summary>The value for SLURM_CONF.</summary>
    public string Configuration
    {
        get
        {
            OutsideProgram.Require(File.Exists("/usr/sbin/slurmctld") && File.Exists("/usr/sbin/slurmd") && File.Exists("/usr/sbin/munged"), "Slurm");
            Array.ForEach(["sbatch", "ss"], program => OutsideProgram.Find(program));
            if (_process is null)
            {
                _process = Process.Start(new ProcessStartInfo(Repository.PathOf("tools/with-slurm"), ["sh", "-c", "echo \"$SLURM_CONF\"; cat"])
                {
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                })!;
                _configuration = _process.StandardOutput.ReadLine();
            }

            return _configuration ?? throw new InvalidOperationException($"Slurm did not start: {_process.StandardError.ReadToEnd()}");
        }
    }

    public void Dispose()
    {
        _process?.StandardInput.Close();
        _process?.WaitForExit();
        _process?.Dispose();
    }
}

// Races the installed `groebner` against each peer that is installed, checks that the answers agree, and prints a Markdown table.
// Arguments choose groups. The group `methods`, which runs only by name, compares the conversion methods instead.
using Groebner.Race;

if (Run.Locate("groebner") is null)
{
    Console.Error.WriteLine("groebner is not on the PATH; docs/tool.md says how to install it.");
    return 2;
}

if (args is ["methods"])
{
    Methods.PrintTable();
    return 0;
}

Console.WriteLine("| Group | Problem | Ours | Peer | | Speed-up |\n|---|---|--:|---|--:|--:|");
bool allAgree = true;
foreach (Heat heat in Heats.All().Where(heat => args.Length == 0 || args.Contains(heat.Group)))
{
    DirectoryInfo folder = Directory.CreateTempSubdirectory("race");
    heat.Files.ToList().ForEach(file => File.WriteAllText(Path.Combine(folder.FullName, file.Key), file.Value));
    string peer = heat.Theirs.Split(' ')[0];
    Run? ours = Run.Median($"groebner {heat.Ours} > ours", folder), theirs = Run.Locate(peer) is null ? null : Run.Median(heat.Theirs, folder);
    bool agrees = ours is not null && (theirs is null || heat.Agree(name => File.ReadAllText(Path.Combine(folder.FullName, name))));
    string verdict = !agrees ? "answers differ" : theirs is null ? "" : $"{theirs.Seconds / ours!.Seconds:0.0}";
    Console.WriteLine($"| {heat.Group} | {heat.Name} | {ours} | {peer} | {theirs?.ToString() ?? "not run"} | {verdict} |");
    allAgree &= agrees;
    folder.Delete(recursive: true);
}

return allAgree ? 0 : 1;

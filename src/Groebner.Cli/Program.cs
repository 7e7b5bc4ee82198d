using Groebner.Cli;

WiderBuild.SwitchIfPossible(args);
return Terminal.Run(terminal => Tool.Run(Tool.Root(terminal), args, terminal));

using Groebner.Cli;

WiderBuild.SwitchIfPossible(args);
return Terminal.Run(terminal => Tool.Run(AllCommands.Root(terminal), args, terminal));

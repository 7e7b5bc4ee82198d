using Groebner.Cli;

return Terminal.Run(terminal => Tool.Run(Tool.Root(terminal), args, terminal));

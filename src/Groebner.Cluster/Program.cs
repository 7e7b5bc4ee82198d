using Groebner.Cluster;

return Terminal.Run(terminal => Tool.Run(ClusterCommands.Root(terminal), args, terminal));

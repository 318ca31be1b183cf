import io.cornu.harness.cli.Cornu;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Lists the commands and options of the jar on the class path, one to a line. */
public final class Options {
  private Options() {}

  public static void main(String[] args) {
    list(new CommandLine(Cornu.class).getCommandSpec());
  }

  private static void list(CommandSpec command) {
    String name = command.qualifiedName();
    System.out.println(name + (command.subcommands().isEmpty() ? " runs" : " groups"));
    command.optionsMap().keySet().forEach(option -> System.out.println(name + " " + option));
    command.subcommands().values().forEach(below -> list(below.getCommandSpec()));
  }
}

// The least that any of the tools must do: Node has to open stdout.
process.stdout.write('8080\n');

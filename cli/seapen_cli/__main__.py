"""`python -m seapen_cli` is the `seapen` command."""

from seapen_cli.main import main

if __name__ == "__main__":
    main()

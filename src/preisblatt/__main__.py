from preisblatt.cli import main

main()
